<!-- @component Beside the scan box: the keys for what has no barcode, and a price check. -->
<script lang="ts">
  import { LayoutGrid, Tag } from '@lucide/svelte'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import PriceCheck from './PriceCheck.svelte'
  import QuickKeys from './QuickKeys.svelte'
  import { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()

  let category = $state<string>()
  const keys = query('products.quickKeys', () => ({ category }))
  const onclose = (): void => till.endTask()
</script>

{#if keys.value?.items.length}
  <Button
    icon={LayoutGrid}
    shortcut="Alt+K"
    title={t('checkout.quickKeys')}
    onclick={() => (till.task = 'keys')}
  >
    <span class="visually-hidden">{t('checkout.quickKeys')}</span>
  </Button>
{/if}
<Button
  icon={Tag}
  shortcut="Alt+V"
  title={t('checkout.priceCheck')}
  onclick={() => (till.task = 'price-check')}
>
  <span class="visually-hidden">{t('checkout.priceCheck')}</span>
</Button>

{#if till.task === 'keys' && keys.value}
  <QuickKeys {...keys.value} onpick={(product) => till.add(product)} {onclose} bind:category />
{:else if till.task === 'price-check'}
  <PriceCheck {onclose} />
{/if}
