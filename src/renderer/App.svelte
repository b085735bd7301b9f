<script lang="ts">
  import Frame from './frame/Frame.svelte'
  import Welcome from './frame/Welcome.svelte'
  import { link } from './station/link.svelte.ts'
  import { station, t } from './station/station.svelte.ts'
  import Notice from './ui/Notice.svelte'
  import { pressShortcut } from './ui/shortcuts.ts'
  import Toast from './ui/Toast.svelte'

  $effect(() => {
    document.documentElement.lang = station.settings.language
  })
</script>

<svelte:window onkeydown={pressShortcut} />

{#if link.isLost}
  <Notice tone="bad" title={t('frame.disconnected')} banner />
{/if}
{#if station.isSetUp}
  <Frame />
{:else if !link.isLost}
  <Welcome />
{/if}
<Toast />
