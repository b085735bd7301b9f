<!-- @component The record that is picked from a list, with what can be done to it kept in view. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { label, children, actions }: { label: string; children: Snippet; actions: Snippet } =
    $props()
</script>

<section class="panel" aria-label={label}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll only what has the focus) -->
  <div class="padded scrolls stack grow" tabindex="0">{@render children()}</div>
  <div class="actions row wraps">{@render actions()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow-wrap: anywhere;
  }

  .scrolls {
    border-radius: inherit;
    outline-offset: -2px;
  }

  .actions {
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--line);
  }

  .actions:not(:has(:global(*))) {
    display: none;
  }

  .actions > :global(*) {
    flex: auto;
  }
</style>
