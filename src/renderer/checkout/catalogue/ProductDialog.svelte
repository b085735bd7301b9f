<script lang="ts">
  import { Plus } from '@lucide/svelte'
  import { untrack } from 'svelte'
  import { gtin } from '../../../core/index.ts'
  import { pluOf, UNITS, type Product } from '../../../shared/checkout/product.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { typedRate } from '../../../shared/money.ts'
  import { barcodeIn } from '../../station/scans.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import { amountIn, rateIn, typed } from '../../ui/fields/amounts.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import Field from '../../ui/fields/Field.svelte'
  import { unless } from '../../ui/fields/field.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import IdField from '../../ui/fields/IdField.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import RateField from '../../ui/fields/RateField.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'

  interface Props {
    product?: Product
    barcode?: string
    /** Not at the till, where a scan is the next item for the basket. */
    takesScans?: boolean
    onsaved?: (product: Product) => unknown
    onclose: () => void
  }

  const { product, barcode = '', takesScans, onsaved, onclose }: Props = $props()
  const submission = new Submission()
  const { country, taxRate } = station.settings

  const opened = untrack(() => product)
  const draft = $state(
    untrack(() => ({
      name: product?.name ?? '',
      price: product ? typed(product.price) : '',
      unit: product?.unit ?? 'each',
      taxRate: typedRate(product?.taxRate ?? taxRate, country),
      plu: product?.plu ?? '',
      barcodes: product?.barcodes.length ? [...product.barcodes] : [barcode]
    }))
  )

  /** Enter must not save a new item before the clerk has had the chance to give it a code. */
  const asksForCodes = $derived(product || barcode ? true : 'asked')

  function scanned(reading: { frame: string; text: string }): void {
    const barcode = barcodeIn(reading)
    draft.barcodes = [...draft.barcodes.filter((each) => each !== '' && each !== barcode), barcode]
  }

  async function onsubmit(): Promise<unknown> {
    const figures = { price: amountIn(draft.price), taxRate: rateIn(draft.taxRate) }
    const saved = await submission.send('products.save', {
      ...draft,
      ...figures,
      key: submission.key,
      id: opened?.id,
      opened
    })
    if (saved) await onsaved?.(saved)
    return saved
  }
</script>

<FormDialog
  title={product?.name ?? t('items.add')}
  action={t('common.save')}
  wide
  takers={takesScans ? { code: scanned } : {}}
  {submission}
  {onsubmit}
  {onclose}
>
  <Field
    name="name"
    label={t('common.name')}
    maxlength={LIMITS.name}
    first
    bind:value={draft.name}
  />
  <div class="columns">
    <MoneyField
      name="price"
      label={t(draft.unit === 'kg' ? 'items.pricePerKg' : 'checkout.price')}
      bind:value={draft.price}
    />
    <Choice
      label={t('items.soldBy')}
      options={UNITS}
      nameOf={(unit) => t(`items.${unit}`)}
      bind:value={draft.unit}
    />
  </div>
  <div class="columns">
    <RateField label={t('items.taxRate')} bind:value={draft.taxRate} />
    <Field
      name="plu"
      label={t('items.plu')}
      hint={t('items.pluHint')}
      inputmode="numeric"
      optional={asksForCodes}
      judge={unless(pluOf, t('refusal.notAPlu'))}
      bind:value={draft.plu}
    />
  </div>
  {#each draft.barcodes as text, i (i)}
    <IdField
      name="barcodes.{i}"
      label={t('verdict.name-gtin')}
      inputmode="numeric"
      schemeOf={() => gtin}
      large={false}
      optional={asksForCodes}
      bind:value={() => text, (typed) => (draft.barcodes[i] = typed)}
    />
  {/each}
  {#snippet otherActions()}
    <Button
      icon={Plus}
      disabled={draft.barcodes.length >= LIMITS.barcodes}
      onclick={() => draft.barcodes.push('')}
    >
      {t('items.anotherBarcode')}
    </Button>
  {/snippet}
</FormDialog>
