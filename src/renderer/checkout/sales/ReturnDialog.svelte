<script lang="ts">
  import { totalOf } from '../../../shared/checkout/basket.ts'
  import { parseQuantity, typedQuantity } from '../../../shared/checkout/quantity.ts'
  import { refundOf, type ReturnableLine, type Sale } from '../../../shared/checkout/sale.ts'
  import { inCash, TENDER_KINDS, type TenderKind } from '../../../shared/checkout/tender.ts'
  import { quantityText } from '../../../shared/checkout/wording.ts'
  import { money, station, t } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Choice from '../../ui/Choice.svelte'
  import FormDialog from '../../ui/FormDialog.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'
  import { toast } from '../../ui/toast.svelte.ts'
  import QuantityField from '../QuantityField.svelte'

  const { sale, onreturned, onclose }: { sale: Sale; onreturned: () => void; onclose: () => void } =
    $props()

  const submission = new Submission()
  const left = (line: ReturnableLine): number => line.quantity - line.returned
  const lines = $derived(sale.lines.filter(left))
  const typed = $state<Record<string, string>>({})
  let refundBy = $derived<TenderKind>(sale.tenders[0]?.kind ?? 'cash')

  const wanted = $derived(
    lines
      .map((line) => ({ line, quantity: parseQuantity(typed[line.id] ?? '', line.unit) ?? 0 }))
      .filter(({ quantity }) => quantity > 0)
  )
  const owed = $derived(
    -totalOf(wanted.map(({ line, quantity }) => refundOf(line, Math.min(quantity, left(line)))))
  )
  const refund = $derived(money(refundBy === 'cash' ? inCash(owed, station.settings) : owed))

  function takeAll(): void {
    for (const line of lines) typed[line.id] = typedQuantity(left(line), line.unit, sale.country)
  }

  async function onsubmit(): Promise<boolean> {
    const said = t('sales.refunded', { amount: refund })
    const returned = wanted.map(({ line, quantity }) => ({ id: line.id, quantity }))
    if (
      !(await submission.send('sales.return', {
        key: submission.key,
        saleId: sale.id,
        lines: returned,
        refundBy
      }))
    )
      return false
    toast('good', said)
    onreturned()
    return true
  }
</script>

<FormDialog
  title={t('sales.returnOf', { number: sale.receiptNumber })}
  action={t('sales.refund', { amount: refund })}
  keypad
  {submission}
  {onsubmit}
  {onclose}
>
  {#each lines as line, i (line.id)}
    <QuantityField
      label={line.name}
      unit={line.unit}
      hint={t('sales.upTo', { quantity: quantityText(left(line), line.unit, sale.country) })}
      first={i === 0}
      optional
      bind:value={() => typed[line.id] ?? '', (text) => (typed[line.id] = text)}
    />
  {/each}
  <Choice
    label={t('sales.refundBy')}
    options={TENDER_KINDS.filter((kind) => kind !== 'pix' || sale.country === 'BR')}
    nameOf={(kind) => t(`checkout.${kind}`)}
    bind:value={refundBy}
  />
  {#snippet otherActions()}<Button shortcut="F2" onclick={takeAll}>
      {t('sales.all')}
    </Button>{/snippet}
</FormDialog>
