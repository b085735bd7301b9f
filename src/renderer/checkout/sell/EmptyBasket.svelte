<script lang="ts">
  import { Package, ShoppingBasket } from '@lucide/svelte'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'

  const products = query('products.search', () => ({ query: '' }))
</script>

{#if products.value?.length === 0}
  <EmptyState icon={Package} title={t('items.none')} hint={t('items.noneHint')} />
{:else}
  <EmptyState
    icon={ShoppingBasket}
    title={t('checkout.emptyBasket')}
    hint={t('checkout.emptyBasketHint')}
  />
{/if}
