<script lang="ts">
  import { onMount } from 'svelte'
  import SelfService from './clinic/self/SelfService.svelte'
  import Frame from './frame/Frame.svelte'
  import PrintArea from './frame/PrintArea.svelte'
  import Welcome from './frame/Welcome.svelte'
  import Approval from './staff/Approval.svelte'
  import SignIn from './staff/SignIn.svelte'
  import { link } from './station/link.svelte.ts'
  import { followReadings } from './station/readings.svelte.ts'
  import { station, t } from './station/station.svelte.ts'
  import Notice from './ui/Notice.svelte'
  import { pressShortcut } from './ui/shortcuts.ts'
  import Toast from './ui/Toast.svelte'

  $effect(() => {
    document.documentElement.lang = station.settings.language
  })

  onMount(() => void followReadings())
</script>

<svelte:window onkeydown={pressShortcut} />

{#if link.isLost}
  <Notice tone="bad" title={t('frame.disconnected')} banner />
{/if}
{#if station.operator}
  <Frame />
{:else if station.isSelfService}
  <SelfService />
{:else if station.isSetUp}
  <SignIn />
{:else if !link.isLost}
  <Welcome />
{/if}
<Approval />
<Toast />
<PrintArea />
