<script lang="ts">
  import { query } from '../../station/query.svelte.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Select from '../../ui/fields/Select.svelte'

  let { lane = $bindable() }: { lane: number | undefined } = $props()

  const lanes = query('lanes.list', () => ({}))
</script>

{#if station.shop}
  <Select
    label={t('lanes.lane')}
    isBare
    options={[0, ...(lanes.value ?? []).map(({ number }) => number)]}
    nameOf={(number) => (number ? t('lanes.laneNumber', { lane: number }) : t('lanes.everyLane'))}
    bind:value={() => lane ?? 0, (number) => (lane = number || undefined)}
  />
{/if}
