import { qrisPayee } from '../../core/codes/qris.ts'
import { pixKey } from '../../core/index.ts'
import { tender } from '../../shared/checkout/messages/sales.ts'
import { ownNameOf } from '../../shared/checkout/tender-kinds.ts'
import { tenderName } from '../../shared/checkout/wording.ts'
import { deedOf, listOf, said, yesOrNo, type Change, type Words } from '../../shared/deed.ts'
import { SHOP_SCHEMES } from '../../shared/id-kinds.ts'
import { LANGUAGE_NAMES } from '../../shared/language.ts'
import { formatMoney, formatRate } from '../../shared/money.ts'
import { isSettingName, settingLabel, type Settings } from '../../shared/office/settings.ts'
import type { Answer } from '../../shared/recheck.ts'
import { wordsOf } from '../../shared/words.ts'
import { hasUnsoldLines } from '../checkout/basket/baskets.ts'
import { carryPricesOver } from '../checkout/catalogue/products.ts'
import { openShift } from '../checkout/shifts/shifts.ts'
import { voiceAt, type Counter } from '../counter.ts'
import { numberBox, requireRecheck } from '../numbers/recheck.ts'
import { accepted, refused } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import { saveSettings, settingsOf } from './settings.ts'

/** A wrong key would send the shop's takings to a stranger. */
function typedPixKey(counter: Counter, text: string, answers: readonly Answer[]): string {
  const { pixKey: known } = settingsOf(counter.store)
  if (text === '' || text === known) return text
  const verdict = accepted(pixKey.check(text), 'pixKey')
  if (verdict.status === 'unverified') throw refused('cpfOrPhone').at('pixKey')
  const label = voiceAt(counter).t('verdict.name-pix-key')
  requireRecheck(counter, answers, [numberBox('pixKey', text, () => pixKey, label)])
  return verdict.value
}

function typedTaxNumber(
  counter: Counter,
  { taxNumber, country }: Settings,
  answers: readonly Answer[]
): string {
  const known = settingsOf(counter.store)
  if (taxNumber.trim() === '') return ''
  const schemeOf = SHOP_SCHEMES[country]
  const { value } = accepted(schemeOf(taxNumber).check(taxNumber), 'taxNumber')
  if (value !== known.taxNumber)
    requireRecheck(counter, answers, [numberBox('taxNumber', taxNumber, schemeOf)])
  return value
}

/** A tender of the shop's own that was called Cash would look like cash, and never reach the drawer. */
function refuseOwnNamesakes({ tenders }: Settings): void {
  const ours = Object.values(tender).flatMap((message) =>
    Object.values(message).map((name) => wordsOf(name).join())
  )
  const name = tenders.map(ownNameOf).find((each) => each && ours.includes(wordsOf(each).join()))
  if (name) throw refused('tenderNameTaken', { name }).at('ownTenders')
}

function shown(settings: Settings, name: keyof Settings): Words {
  const { country } = settings
  const value = settings[name]
  const special: Partial<Record<keyof Settings, Words>> = {
    taxRate: formatRate(settings.taxRate, country),
    discountLimit: formatRate(settings.discountLimit, country),
    voidLimit: formatMoney(settings.voidLimit, country),
    language: LANGUAGE_NAMES[settings.language],
    lineRounding: said(`office.${settings.lineRounding}`),
    desks: listOf(settings.desks.map((desk) => said(`frame.${desk}`))),
    tenders: listOf(settings.tenders.map(tenderName)),
    // Two codes can name one payee, and pay different accounts.
    qrisCode: settings.qrisCode && `${qrisPayee(settings.qrisCode)} …${settings.qrisCode.slice(-4)}`
  }
  return special[name] ?? (typeof value === 'boolean' ? yesOrNo(value) : String(value))
}

export function changeSettings(
  counter: Counter,
  wanted: Settings,
  answers: readonly Answer[]
): void {
  const { store } = counter
  const before = settingsOf(store)
  // A drawer and a basket hold one currency.
  if (wanted.country !== before.country && (openShift(store) || hasUnsoldLines(store))) {
    throw refused('closeShiftFirst')
  }
  refuseOwnNamesakes(wanted)
  if (wanted.qrisCode && !qrisPayee(wanted.qrisCode)) throw refused('notQris').at('qrisCode')
  const settings = {
    ...wanted,
    taxNumber: typedTaxNumber(counter, wanted, answers),
    pixKey: typedPixKey(counter, wanted.pixKey, answers)
  }
  carryPricesOver(store, before.country, settings.country)
  saveSettings(store, settings)
  const changes = Object.keys(settings)
    .filter(isSettingName)
    .map((name): Change => [settingLabel(name), shown(before, name), shown(settings, name)])
  audit(counter, 'settingsChanged', deedOf('', ...changes))
  counter.run.language = undefined
}
