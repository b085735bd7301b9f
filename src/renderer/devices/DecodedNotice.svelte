<script lang="ts">
  import type { Decoded } from '../../shared/devices/readings.ts'
  import { cardText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Notice from '../ui/feedback/Notice.svelte'

  const { decoded, detail }: { decoded: Decoded; detail: string } = $props()
</script>

{#if decoded.kind === 'bad-swipe'}
  <Notice tone="warn" title={t(`device.swipe-${decoded.cause}`)} {detail} />
{:else}
  {@const title = decoded.kind === 'card' ? cardText(voice(), decoded.card) : decoded.frame}
  <Notice tone="good" title={title.replaceAll('\x1d', '‹GS›').slice(0, 160)} {detail} />
{/if}
