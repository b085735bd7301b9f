<script lang="ts">
  import { formatTime } from '../../shared/dates.ts'
  import type { LastReading } from '../../shared/devices.ts'
  import { cardText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Notice from '../ui/Notice.svelte'

  const { last }: { last: LastReading | undefined } = $props()
</script>

{#if last}
  {@const { decoded, at } = last}
  {@const detail = t('devices.lastReading', { time: formatTime(at) })}
  {#if decoded.kind === 'bad-swipe'}
    <Notice tone="warn" title={t(`device.swipe-${decoded.cause}`)} {detail} />
  {:else}
    {@const title = decoded.kind === 'card' ? cardText(voice(), decoded.card) : decoded.frame}
    <Notice tone="good" title={title.replaceAll('\x1d', '‹GS›').slice(0, 160)} {detail} />
  {/if}
{:else}
  <Notice tone="info" title={t('devices.tryIt')} />
{/if}
