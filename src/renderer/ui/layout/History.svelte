<script lang="ts">
  import { formatInstant } from '../../../shared/dates.ts'
  import type { HistoryEntry } from '../../../shared/office/history.ts'
  import { t } from '../../station/station.svelte.ts'

  const { history }: { history: readonly HistoryEntry[] } = $props()
</script>

{#if history.length > 0}
  <h3>{t('common.history')}</h3>
  <ol class="small">
    {#each history as { id, at, by, changes } (id)}
      <li>
        <p class="soft">{formatInstant(at)} · {by ?? '—'}</p>
        {#each changes as { field, from, to } (field)}
          <p>
            {t(`history.${field}`)}:
            {#if from}<del class="soft">{from}</del> →{/if}
            {to || '—'}
          </p>
        {/each}
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    display: grid;
    gap: var(--space-2);
  }

  li {
    padding-left: var(--space-3);
    border-left: 2px solid var(--line);
  }
</style>
