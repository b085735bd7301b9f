<!-- @component It belongs to this computer and not to the business, so it takes effect at once. -->
<script lang="ts">
  import type { AtLogin } from '../../shared/office/calls/station.ts'
  import { query } from '../station/query.svelte.ts'
  import { change } from '../station/request.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Toggle from '../ui/fields/Toggle.svelte'

  const stored = query('station.atLogin', () => ({}))
  let shown = $derived(stored.value)

  async function set(wanted: AtLogin): Promise<void> {
    shown = wanted
    shown = (await change('station.setAtLogin', { wanted })) ?? stored.value
  }
</script>

{#if shown}
  <div class="columns">
    <Toggle
      label={t('office.atLogin')}
      bind:checked={
        () => shown !== 'no', (isOn) => set(isOn ? (station.isKiosk ? 'kiosk' : 'window') : 'no')
      }
    />
    {#if shown !== 'no'}
      <Toggle
        label={t('office.atLoginAsKiosk')}
        bind:checked={() => shown === 'kiosk', (isOn) => set(isOn ? 'kiosk' : 'window')}
      />
    {/if}
  </div>
{/if}
