<script lang="ts">
  import type { Product } from '../../../shared/checkout/product.ts'
  import { parseQuantity } from '../../../shared/checkout/quantity.ts'
  import { quantityText } from '../../../shared/checkout/wording.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import { focusHome } from '../../ui/focus.ts'
  import QuantityField from '../QuantityField.svelte'

  const { product, onclose }: { product: Product; onclose: () => void } = $props()
  const { id, name, unit, stock } = $derived(product)

  const REASONS = ['delivery', 'count'] as const
  const submission = new Submission()
  let reason = $state<(typeof REASONS)[number]>('delivery')
  let typed = $state('')
  const quantity = $derived(parseQuantity(typed, unit) ?? 0)
  const after = $derived(
    quantityText(reason === 'count' ? quantity : stock + quantity, unit, station.settings.country)
  )
</script>

<FormDialog
  title={name}
  action={t('common.save')}
  keypad
  {submission}
  onsubmit={() => submission.send('products.stock', { key: submission.key, id, reason, quantity })}
  {onclose}
>
  <Choice
    label={t('items.stock')}
    options={REASONS}
    nameOf={(each) => t(`items.${each}`)}
    ontap={focusHome}
    bind:value={reason}
  />
  <QuantityField
    label={t('checkout.quantity')}
    {unit}
    hint={t('items.stockAfter', { stock: after })}
    large
    first
    bind:value={typed}
  />
</FormDialog>
