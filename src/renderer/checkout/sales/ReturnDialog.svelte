<script lang="ts">
  import { totalOf } from '../../../shared/checkout/basket.ts'
  import { parseQuantity, typedQuantity } from '../../../shared/checkout/quantity.ts'
  import { refundOf, type ReturnableLine, type Sale } from '../../../shared/checkout/sale.ts'
  import { inCash, tendersIn, type TenderKind } from '../../../shared/checkout/tender.ts'
  import { termsText } from '../../../shared/checkout/wording.ts'
  import { request } from '../../station/request.ts'
  import { barcodeIn } from '../../station/scans.ts'
  import { sound } from '../../station/sounds.ts'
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

  /** Left to wait, the scan of a returned item would be sold to the next customer. */
  async function scanned(reading: { frame: string; text: string }): Promise<void> {
    const [product] =
      (await request('products.search', { query: barcodeIn(reading), withArchived: true })) ?? []
    const count = (line: ReturnableLine): number =>
      parseQuantity(typed[line.id] ?? '', line.unit) ?? 0
    const line = lines.find(
      (each) => each.productId === product?.id && each.unit === 'each' && count(each) < left(each)
    )
    sound(line ? 'accepted' : 'unknown')
    if (line) typed[line.id] = String(count(line) + 1)
    else toast('warn', t('sales.notOnReceipt'))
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
  takers={{ code: scanned }}
  {submission}
  {onsubmit}
  {onclose}
>
  {#each lines as line, i (line.id)}
    <QuantityField
      label={line.name}
      unit={line.unit}
      hint={t('sales.upTo', { terms: termsText({ ...line, quantity: left(line) }, sale.country) })}
      first={i === 0}
      optional="unmarked"
      bind:value={() => typed[line.id] ?? '', (text) => (typed[line.id] = text)}
    />
  {/each}
  <Choice
    label={t('sales.refundBy')}
    options={tendersIn(sale.country)}
    nameOf={(kind) => t(`checkout.${kind}`)}
    bind:value={refundBy}
  />
  {#snippet otherActions()}<Button shortcut="F2" onclick={takeAll}>
      {t('sales.all')}
    </Button>{/snippet}
</FormDialog>
