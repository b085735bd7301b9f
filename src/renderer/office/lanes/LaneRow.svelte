<script lang="ts">
  import { formatInstant } from '../../../shared/dates.ts'
  import { CLOCK_TOLERANCE_MS, type Lane } from '../../../shared/lanes/lanes.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Badge from '../../ui/feedback/Badge.svelte'

  const { lane, onretire }: { lane: Lane; onretire: () => void } = $props()
  const { number, contactAt, version, clockAheadMs } = $derived(lane)
  const name = $derived(t('lanes.laneNumber', { lane: number }))
  const isClockOff = $derived(Math.abs(clockAheadMs) > CLOCK_TOLERANCE_MS)
  const clock = $derived(
    isClockOff
      ? t(clockAheadMs > 0 ? 'lanes.clockFast' : 'lanes.clockSlow', {
          minutes: Math.round(Math.abs(clockAheadMs) / 60_000)
        })
      : t('lanes.clockRight')
  )
</script>

<li class="row">
  <div class="grow">
    <p class="row wraps">
      <strong>{name}</strong>
      {#if lane.isThisOne}<Badge tone="info" text={t('lanes.thisOne')} />
      {:else if lane.isRetired}<Badge tone="info" text={t('lanes.retired')} />
      {:else if lane.isBehind}<Badge tone="warn" text={t('lanes.behind')} />
      {:else if !contactAt}<Badge tone="info" text={t('lanes.invited')} />{/if}
    </p>
    {#if contactAt}
      <p class="small soft">{t('lanes.contact', { time: formatInstant(contactAt) })}</p>
      <p class="small soft">
        {t('lanes.version', { version: version ?? '' })} ·
        <span class={{ off: isClockOff }}>{clock}</span>
      </p>
    {/if}
  </div>
  {#if !lane.isThisOne && !lane.isRetired}
    <Button kind="quiet" aria-label={t('lanes.retireTitle', { lane: number })} onclick={onretire}>
      {t('lanes.retire')}
    </Button>
  {/if}
</li>

<style>
  li {
    min-height: 4rem;
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  .off {
    color: var(--warn);
    font-weight: 600;
  }
</style>
