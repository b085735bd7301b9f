<script lang="ts">
  import { type Snippet } from 'svelte'
  import { Check } from '@lucide/svelte'
  import { t } from '../../../station/station.svelte.ts'

  const {
    place,
    title,
    detail,
    isDone,
    children
  }: { place: number; title: string; detail: string; isDone: boolean; children: Snippet } = $props()
</script>

<li class="row">
  <span class={['mark', { isDone }]}>
    {#if isDone}<Check role="img" aria-label={t('fiscal.stepDone')} />{:else}{place}{/if}
  </span>
  <div class="grow">
    <strong>{title}</strong>
    <p class="small soft">{detail}</p>
  </div>
  {@render children()}
</li>

<style>
  li {
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  li > :global(button) {
    min-width: 9rem;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 2rem;
    height: 2rem;
    border: 1px solid var(--edge);
    border-radius: 50%;
    font-weight: 650;
  }

  .isDone {
    border-color: transparent;
    background: var(--good-soft);
    color: var(--good);
  }
</style>
