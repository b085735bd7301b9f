<script lang="ts">
  import { PackageCheck } from '@lucide/svelte'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import PageTurner from '../../ui/controls/PageTurner.svelte'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'
  import { amountOf } from '../wording.ts'

  let page = $state(0)
  const low = query('products.list', () => ({
    filter: 'low' as const,
    sort: 'least-stock' as const,
    page
  }))
</script>

<div class="stack">
  <h2>{t('items.low')}</h2>
  <ScrollPanel label={t('items.low')}>
    {#if low.value?.items.length === 0}
      <EmptyState icon={PackageCheck} title={t('stock.noneLow')} hint={t('stock.noneLowHint')} />
    {:else}
      <ul>
        {#each low.value?.items ?? [] as item (item.id)}
          <li class="row">
            <p class="grow">
              {item.name}<br /><span class="small soft">
                {t('stock.minimum', { stock: amountOf(item.minStock ?? 0, item) })}
              </span>
            </p>
            <strong class="figure">{amountOf(item.stock, item)}</strong>
          </li>
        {/each}
      </ul>
    {/if}
  </ScrollPanel>
  <PageTurner
    hasPrevious={page > 0}
    hasNext={low.value?.hasMore ?? false}
    onturn={(step) => (page += step)}
  />
</div>

<style>
  h2 {
    line-height: var(--target);
  }

  li {
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--warn);
  }
</style>
