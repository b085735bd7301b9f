<!-- @component It stays in sight on any screen, since a clerk may go back to selling meanwhile. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import { followProgress, newestProgress } from '../../station/progress.svelte.ts'
  import { t } from '../../station/station.svelte.ts'

  const progress = $derived(newestProgress())

  onMount(followProgress)
</script>

{#if progress}
  <!-- A popover, so that it shows above an open dialog too. -->
  <label popover="manual" {@attach (element) => element.showPopover()}>
    {t(`progress.${progress.step}`)}
    {#if progress.share === undefined}<progress></progress>{:else}<progress value={progress.share}
      ></progress>{/if}
  </label>
{/if}

<style>
  label {
    inset: auto 0 0.25rem;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    margin: auto;
    padding: var(--space-2) var(--space-4);
    border: 0;
    border-radius: var(--radius);
    background: light-dark(var(--deep), var(--deep-raised));
    color: var(--on-deep);
    box-shadow: var(--shadow-l);
    pointer-events: none;
  }

  progress {
    width: 10rem;
  }
</style>
