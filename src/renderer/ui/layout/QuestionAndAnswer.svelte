<!-- @component What is asked above, and the answer beneath. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { t } from '../../station/station.svelte.ts'
  import ScrollPanel from './ScrollPanel.svelte'

  const { question, children }: { question: Snippet; children: Snippet } = $props()
</script>

<div class="stack">
  <div class="panel question">{@render question()}</div>
  <ScrollPanel label={t('tools.answer')} padded>{@render children()}</ScrollPanel>
</div>

<style>
  .question {
    display: grid;
    flex: none;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-4);
    padding: var(--space-4) var(--space-5) 0;
  }

  .question > :global(.wide) {
    grid-column: span 2;
  }
</style>
