<script lang="ts">
  import { onMount } from 'svelte'
  import { followReadings, takeReadings } from '../station/readings.svelte.ts'
  import { station, t } from '../station/station.svelte.ts'
  import { toast } from '../ui/toast.svelte.ts'
  import DemoStrip from './DemoStrip.svelte'
  import DeviceAlerts from './DeviceAlerts.svelte'
  import Rail from './Rail.svelte'
  import { SCREENS, type ScreenName } from './screens.ts'
  import StatusBar from './StatusBar.svelte'

  let screen = $state<ScreenName>(station.firstDesk)
  const View = $derived(SCREENS[screen].view)

  function turnCardAway(): void {
    toast('warn', t('device.noCardsHere'))
  }

  onMount(() => void followReadings())
</script>

<div class="frame" {@attach takeReadings({ card: turnCardAway, 'bad-swipe': turnCardAway })}>
  <Rail bind:screen />
  <main>
    {#if screen !== 'devices'}<DeviceAlerts />{/if}
    <View />
  </main>
  {#if station.isDemo}<DemoStrip {screen} />{/if}
  <StatusBar />
</div>

<style>
  .frame {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto auto / auto minmax(0, 1fr);
    min-height: 0;
  }

  main {
    display: flex;
    flex-direction: column;
  }
</style>
