import { COUNTRIES } from '../country.ts'
import { formatInstant } from '../dates.ts'
import { taxIdText } from '../id-kinds.ts'
import type { Voice } from '../messages/translate.ts'
import { formatMoney, formatRate, sum, type Money } from '../money.ts'
import { barcode, letterhead, pair, RULE, text, type Block, type Printout } from '../printout.ts'
import type { Settings } from '../settings.ts'
import type { Product } from './product.ts'
import { receiptCode, type Sale } from './sale.ts'
import type { Drawer, Report } from './shift.ts'
import { tendersIn } from './tender.ts'
import { priceText, tenderText, termsText } from './wording.ts'

function unlessZero(label: string, amount: Money, { country }: Pick<Sale, 'country'>): Block[] {
  return amount === 0 ? [] : [pair(label, formatMoney(amount, country))]
}

function lineBlocks({ t }: Voice, sale: Sale): Block[] {
  return sale.lines.flatMap((line) => [
    text(line.name),
    pair(
      `  ${termsText(line, sale.country)}`,
      formatMoney(line.total + line.discount, sale.country)
    ),
    ...unlessZero(`  ${t('checkout.discount')}`, -line.discount, sale)
  ])
}

function paymentBlocks(voice: Voice, sale: Sale): Block[] {
  const { t } = voice
  return [
    pair(t('checkout.total'), formatMoney(sale.total, sale.country), true),
    ...unlessZero(t('checkout.rounding'), sale.rounding, sale),
    ...sale.tenders.flatMap((tender) => [
      pair(tenderText(voice, tender), formatMoney(tender.amount, sale.country)),
      ...(tender.authorisation
        ? [pair(`  ${t('checkout.authorisation')}`, tender.authorisation)]
        : [])
    ]),
    ...unlessZero(t('checkout.change'), sale.change, sale)
  ]
}

function taxBlocks({ t }: Voice, sale: Sale): Block[] {
  const name = COUNTRIES[sale.country].taxName ?? ''
  const rates = [...new Set(sale.lines.map(({ taxRate }) => taxRate))].sort((a, b) => a - b)
  return rates.flatMap((rate) => {
    const tax = sum(sale.lines.filter(({ taxRate }) => taxRate === rate).map((line) => line.tax))
    const values = { name, rate: formatRate(rate, sale.country) }
    return unlessZero(
      t(name ? 'checkout.includesNamedTax' : 'checkout.includesTax', values),
      tax,
      sale
    )
  })
}

export function receiptOf(voice: Voice, settings: Settings, sale: Sale, isCopy = false): Printout {
  const { t } = voice
  const remarks = [
    isCopy && t('sales.copy'),
    sale.returnOf !== null && t('sales.returnOf', { number: sale.returnOf }),
    sale.customer && taxIdText(sale.customer)
  ]
  return [
    ...letterhead(settings),
    pair(t('checkout.receipt', { number: sale.receiptNumber }), formatInstant(sale.at)),
    text(t('sales.servedBy', { name: sale.cashier })),
    ...remarks.flatMap((remark) => (remark ? [text(remark)] : [])),
    RULE,
    ...lineBlocks(voice, sale),
    RULE,
    ...paymentBlocks(voice, sale),
    ...taxBlocks(voice, sale),
    barcode(receiptCode(sale.receiptNumber)),
    ...[settings.receiptFooter, t('checkout.notFiscal')]
      .filter(Boolean)
      .map((each) => text(each, 'centred'))
  ]
}

export function shelfLabelOf({ t }: Voice, { country }: Settings, product: Product): Printout {
  return [
    text(product.name, 'heading'),
    text(priceText(product.price, product.unit, country), 'huge'),
    ...product.barcodes.slice(0, 1).map(barcode),
    ...(product.plu ? [text(`${t('items.plu')} ${product.plu}`, 'centred')] : [])
  ]
}

export type Figures = readonly (readonly [label: string, amount: Money])[]

export function takingsFigures({ t }: Voice, report: Report): Figures {
  const names = ['sold', 'returned', 'net', 'discounts', 'tax', 'rounding'] as const
  return names.map((name) => [t(`shift.${name}`), report[name]])
}

export function tenderFigures({ t }: Voice, report: Report): Figures {
  return tendersIn(report.country).map((kind) => [t(`checkout.${kind}`), report.byTender[kind]])
}

export function drawerFigures({ t }: Voice, drawer: Drawer): Figures {
  const names = ['float', 'takings', 'paidIn', 'paidOut', 'expected'] as const
  const figures = names.map((name) => [t(`shift.${name}`), drawer[name]] as const)
  if (drawer.counted === null) return figures
  return [
    ...figures,
    [t('shift.counted'), drawer.counted],
    [t('shift.difference'), drawer.counted - drawer.expected]
  ]
}

export function reportPrintout(
  voice: Voice,
  settings: Settings,
  title: string,
  report: Report
): Printout {
  const groups = [
    takingsFigures(voice, report),
    tenderFigures(voice, report),
    ...(report.drawer ? [drawerFigures(voice, report.drawer)] : [])
  ]
  return [
    ...letterhead(settings),
    text(title, 'heading'),
    pair(voice.t('checkout.sales'), String(report.sales)),
    pair(voice.t('shift.typos'), String(report.typos)),
    ...groups.flatMap((figures) => [
      RULE,
      ...figures.map(([label, amount]) => pair(label, formatMoney(amount, report.country)))
    ])
  ]
}
