<script lang="ts">
  import {
    STOCK_REASONS,
    stockAfter,
    WRITE_OFFS,
    type StockReason
  } from '../../../shared/checkout/calls/stock.ts'
  import type { Product } from '../../../shared/checkout/product.ts'
  import { parseQuantity } from '../../../shared/checkout/quantity.ts'
  import { quantityText } from '../../../shared/checkout/wording.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import { focusHome } from '../../ui/focus.ts'
  import QuantityField from '../QuantityField.svelte'
  import CauseChoice from '../stock/CauseChoice.svelte'

  const { product, onclose }: { product: Product; onclose: () => void } = $props()
  const { id, name, unit, stock } = $derived(product)

  const submission = new Submission()
  let reason = $state<StockReason>('delivery')
  let cause = $state<(typeof WRITE_OFFS)[number]>('expired')
  let typed = $state('')
  const quantity = $derived(parseQuantity(typed, unit) ?? 0)
  const after = $derived(
    quantityText(stockAfter(reason, stock, quantity), unit, station.settings.country)
  )
</script>

<FormDialog
  title={name}
  action={t('common.save')}
  keypad
  {submission}
  onsubmit={() =>
    submission.send('products.stock', { key: submission.key, id, reason, cause, quantity })}
  {onclose}
>
  <Choice
    label={t('items.stock')}
    options={STOCK_REASONS}
    nameOf={(each) => t(`stock.${each}`)}
    ontap={focusHome}
    bind:value={reason}
  />
  {#if reason === 'write-off'}<CauseChoice bind:value={cause} />{/if}
  <QuantityField
    label={t('checkout.quantity')}
    {unit}
    hint={t('items.stockAfter', { stock: after })}
    large
    first
    bind:value={typed}
  />
</FormDialog>
