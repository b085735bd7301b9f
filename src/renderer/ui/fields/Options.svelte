<!-- @component A labelled row of radio buttons or tick boxes, each as large as a button. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { label, children }: { label: string; children: Snippet } = $props()
</script>

<fieldset>
  <legend class="small">{label}</legend>
  <div>{@render children()}</div>
</fieldset>

<style>
  fieldset {
    padding: 0 0 var(--space-4);
    border: 0;
  }

  legend {
    padding: 0 0 var(--space-1);
    font-weight: 580;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  div :global(label) {
    display: flex;
    flex: auto;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--target);
    padding: 0 var(--space-3);
    border: 1px solid color-mix(in srgb, var(--edge) 55%, transparent);
    border-radius: var(--radius);
    cursor: pointer;
  }

  div :global(label:has(:checked)) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  div :global(input) {
    flex: none;
    width: 1rem;
    height: 1rem;
  }
</style>
