<script lang="ts">
  import { priced, type Line } from '../../../shared/checkout/basket.ts'
  import { formatRate, type Rate } from '../../../shared/money.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import { arrowAmong } from '../../ui/controls/arrows.ts'
  import { amountIn, rateIn } from '../../ui/fields/amounts.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import RateField from '../../ui/fields/RateField.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import { focusHome } from '../../ui/focus.ts'
  import type { Till } from './till.svelte.ts'

  const { till, line, onclose }: { till: Till; line: Line; onclose: () => void } = $props()

  const WAYS = ['rateOff', 'amountOff', 'newPrice', 'rateOffAll'] as const
  type Way = (typeof WAYS)[number]

  const submission = new Submission()
  let way = $state<Way>('rateOff')
  let figure = $state('')
  const isRate = $derived(way === 'rateOff' || way === 'rateOffAll')
  const FigureField = $derived(isRate ? RateField : MoneyField)
  const limit = $derived(formatRate(station.settings.discountLimit, station.settings.country))

  /** A line with a larger discount of its own keeps it. Nought per cent takes all discounts off. */
  function linesBetteredBy(rate: Rate): Line[] {
    const { lineRounding } = station.settings
    return till.basket.lines.filter(
      (each) => rate === 0 || priced({ ...each, off: { rate } }, lineRounding).total < each.total
    )
  }

  async function onsubmit(): Promise<boolean> {
    const lineIds = (way === 'rateOffAll' ? linesBetteredBy(rateIn(figure)) : [line]).map(
      ({ id }) => id
    )
    if (lineIds.length === 0) return true
    const change =
      way === 'newPrice'
        ? { unitPrice: amountIn(figure), off: { amount: 0 } }
        : { off: isRate ? { rate: rateIn(figure) } : { amount: amountIn(figure) } }
    return till.show(await submission.send('basket.change', { lineIds, ...change }))
  }

  function onkeydown(event: KeyboardEvent): void {
    way = arrowAmong(event, WAYS, way)
  }
</script>

<FormDialog title={line.name} action={t('checkout.apply')} keypad {submission} {onsubmit} {onclose}>
  <Choice
    label={t('checkout.discountWay')}
    options={WAYS}
    nameOf={(each) => t(`checkout.${each}`)}
    ontap={focusHome}
    bind:value={way}
  />
  <FigureField
    label={t(way === 'newPrice' ? 'checkout.price' : 'checkout.discount')}
    hint={t('checkout.limitHint', { limit })}
    large
    first
    {onkeydown}
    bind:value={figure}
  />
</FormDialog>
