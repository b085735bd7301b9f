<script lang="ts">
  import { station, t } from '../../station/station.svelte.ts'
  import Select from '../../ui/fields/Select.svelte'

  let { value = $bindable(), isBare }: { value: string; isBare?: boolean } = $props()

  const { services } = $derived(station.settings)
</script>

{#if services.length > 0}
  <Select
    label={t('queue.service')}
    options={['', ...services]}
    nameOf={(each) => each || t('queue.anyService')}
    {isBare}
    bind:value
  />
{/if}
