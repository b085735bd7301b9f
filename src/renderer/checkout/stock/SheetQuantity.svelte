<script lang="ts">
  import type { StockReason } from '../../../shared/checkout/calls/stock.ts'
  import type { Product } from '../../../shared/checkout/product.ts'
  import { parseQuantity, typedQuantity } from '../../../shared/checkout/quantity.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import QuantityField from '../QuantityField.svelte'

  const {
    reason,
    product,
    quantity: soFar,
    onclose
  }: { reason: StockReason; product: Product; quantity?: number; onclose: () => void } = $props()

  const submission = new Submission()
  let text = $derived(
    soFar === undefined ? '' : typedQuantity(soFar, product.unit, station.settings.country)
  )

  function onsubmit(): Promise<unknown> {
    const line = { reason, id: product.id, quantity: parseQuantity(text, product.unit) ?? 0 }
    return soFar === undefined
      ? submission.send('stock.add', { key: submission.key, ...line })
      : submission.send('stock.set', line)
  }
</script>

<FormDialog
  title={product.name}
  action={t('checkout.apply')}
  keypad
  {submission}
  {onsubmit}
  {onclose}
>
  <QuantityField label={t('checkout.quantity')} unit={product.unit} large first bind:value={text} />
</FormDialog>
