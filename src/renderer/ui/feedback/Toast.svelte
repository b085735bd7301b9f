<script lang="ts">
  import { onMount } from 'svelte'
  import Notice from './Notice.svelte'
  import { currentToast, showKeptToast } from './toast.svelte.ts'

  const shown = $derived(currentToast())

  onMount(showKeptToast)
</script>

{#if shown}
  {#key shown}
    <!-- A popover, so that it shows above an open dialog too. -->
    <div
      popover="manual"
      {@attach (element) => {
        element.showPopover()
      }}
    >
      <Notice tone={shown.tone} title={shown.text} />
    </div>
  {/key}
{/if}

<style>
  div {
    inset: auto 0 var(--space-2);
    max-width: 40rem;
    margin: auto;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    box-shadow: var(--shadow-l);
    pointer-events: none;
  }
</style>
