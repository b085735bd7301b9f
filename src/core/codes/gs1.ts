/** GS1 element strings and Digital Link addresses: an item's number, with facts about this one. */

export interface Gs1Facts {
  /** As it was read. Its check digit has yet to be checked. */
  readonly gtin: string
  readonly lot?: string
  readonly serial?: string
  readonly count?: number
  readonly grams?: number
  /** `units` ÷ 10 to the power of `decimals`, in the local currency. */
  readonly price?: { readonly units: number; readonly decimals: number }
  readonly bestBefore?: string
  readonly expiry?: string
  /** For food that spoils within hours: `YYYY-MM-DDTHH:MM`, by the shop's own clock. */
  readonly expiryTime?: string
}

type Element = readonly [identifier: string, value: string]

const GS = '\x1d'

/** By an identifier's first two digits: its own length, and its value's. The rest end at a GS. */
const FIXED: readonly (readonly [start: RegExp, identifier: number, value: number])[] = [
  [/^00/, 2, 18],
  [/^0[1-3]/, 2, 14],
  [/^04/, 2, 16],
  [/^1[1-9]/, 2, 6],
  [/^20/, 2, 2],
  [/^3[1-6]/, 4, 6],
  [/^41/, 3, 13],
  // The standard ends this one with a GS too, which some printers leave out.
  [/^7003/, 4, 10]
]

/** A stretch with no GS in it: any number of fixed elements, and then perhaps one that is not. */
function elementsOfStretch(text: string): Element[] {
  if (text === '') return []
  const [, head = text.startsWith('39') ? 4 : 2, value = text.length] =
    FIXED.find(([start]) => start.test(text)) ?? []
  const element = [text.slice(0, head), text.slice(head, head + value)] as const
  return [element, ...elementsOfStretch(text.slice(head + value))]
}

/** As printed beneath the bars: `(01)07891234567895(10)AB12`. */
function elementsInBrackets(text: string): Element[] {
  return [...text.matchAll(/\((\d{2,4})\)([^(]*)/g)].map(([, id, value]) => [id!, value!.trim()])
}

/** The address is only taken apart, and never opened. */
function elementsOfLink(path: string, query: string): Element[] {
  const pairs = [...path.matchAll(/\/([^/]+)\/([^/]+)/g), ...query.matchAll(/([^&=]+)=([^&]*)/g)]
  const unescaped = (value: string): string =>
    value.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return pairs.map(([, id, value]) => [
    id!,
    unescaped(id === '01' ? value!.padStart(14, '0') : value!)
  ])
}

function elementsOf(text: string): Element[] {
  const link = /^https?:\/\/[^?#]*?(\/01\/\d{8,14}(?:\/[^?#]*)?)(?:\?([^#]*))?(?:#.*)?$/i.exec(text)
  if (link) return elementsOfLink(link[1]!, link[2] ?? '')
  return /^\(\d\d/.test(text) ? elementsInBrackets(text) : text.split(GS).flatMap(elementsOfStretch)
}

/** YYMMDD, where day 00 stands for the month's last. */
function dateOf(value: string): string | undefined {
  const [, year = 0, month = 0, day = 0] = /^(\d\d)(\d\d)(\d\d)$/.exec(value)?.map(Number) ?? []
  const date = new Date(Date.UTC(2000 + year, day === 0 ? month : month - 1, day))
  return date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : undefined
}

/** Nothing where a value that we would act on is malformed. Other identifiers are passed over. */
function factOf([id, value]: Element): Partial<Gs1Facts> | undefined {
  const figure = /^\d{1,15}$/.test(value) ? Number(value) : undefined
  const decimals = Number(id[3])
  if (id === '01') return /^\d{14}$/.test(value) ? { gtin: value } : undefined
  if (id === '10') return { lot: value }
  if (id === '21') return { serial: value }
  if (id === '15' || id === '17') {
    const date = dateOf(value)
    return date === undefined ? undefined : { [id === '15' ? 'bestBefore' : 'expiry']: date }
  }
  if (id === '7003') {
    const [, day = '', hour, minute] = /^(\d{6})([01]\d|2[0-3])([0-5]\d)$/.exec(value) ?? []
    const date = dateOf(day)
    return date === undefined ? undefined : { expiryTime: `${date}T${hour}:${minute}` }
  }
  if (!/^(30|310\d|392\d)$/.test(id)) return {}
  if (figure === undefined) return undefined
  if (id === '30') return { count: figure }
  if (id.startsWith('392')) return { price: { units: figure, decimals } }
  return value.length === 6 ? { grams: Math.round((figure * 1000) / 10 ** decimals) } : undefined
}

/** Nothing unless the text names an item, and all that it says of it can be read. */
export function readGs1(text: string): Gs1Facts | undefined {
  const elements = elementsOf(text)
  // A second, later expiry must not overrule the first.
  const values = new Map(elements)
  if (elements.some(([id, value]) => values.get(id) !== value)) return undefined
  const facts = elements.map(factOf)
  const { gtin, ...rest } = facts.reduce<Partial<Gs1Facts>>(
    (all, fact) => ({ ...all, ...fact }),
    {}
  )
  return gtin === undefined || facts.includes(undefined) ? undefined : { gtin, ...rest }
}
