<script lang="ts">
  import { formatTime } from '../../shared/dates.ts'
  import type { LastReading } from '../../shared/devices/devices.ts'
  import { t } from '../station/station.svelte.ts'
  import Notice from '../ui/feedback/Notice.svelte'
  import DecodedNotice from './DecodedNotice.svelte'

  const { last }: { last: LastReading | undefined } = $props()
</script>

{#if last}
  <DecodedNotice
    decoded={last.decoded}
    detail={t('devices.lastReading', { time: formatTime(last.at) })}
  />
{:else}
  <Notice tone="info" title={t('devices.tryIt')} />
{/if}
