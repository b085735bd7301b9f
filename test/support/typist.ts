/** A clerk who makes one slip in a number, and then reads rightly whatever main asks for again. */
import { randomUUID } from 'node:crypto'
import {
  brBank,
  cnpj,
  cpf,
  gtin,
  iban,
  nhi,
  npwp,
  nzBank,
  pixKey,
  type Scheme
} from '../../src/core/index.ts'
import { Random } from '../../src/core/random.ts'
import { BANKS } from '../../src/core/schemes/br-bank/banks.ts'
import { mayBeTypedFor } from '../../src/core/slips/keys.ts'
import { makeSlip, MISREADINGS, type Slip } from '../../src/core/slips/slips.ts'
import { compact, DIGITS, isSeparator, LETTERS } from '../../src/core/text/characters.ts'
import { ID_SCHEMES, type IdKind } from '../../src/shared/clinic/ids.ts'
import type { Reply } from '../../src/shared/contract/calls.ts'
import { defaultSettings } from '../../src/shared/office/settings.ts'
import type { Question } from '../../src/shared/recheck.ts'

export type Call = (name: string, input: unknown) => Promise<Reply>

/** What a document says, by the field that each text is typed into. */
export type Boxes = Record<string, string>

export interface Kind {
  /** A real number, as it is printed. */
  draw: (seed: string) => Boxes
  /** What a box does to its text while it is typed. */
  format?: (text: string, field: string) => string
  save: (boxes: Boxes) => [name: string, input: object]
  /** The number in the call's result. */
  stored: (result: never) => string
}

let saves = 0
const key = () => randomUUID()
/** Each save is somebody else's, so that none is refused as a repeat. */
const someone = () => new Random(++saves).characters(12, LETTERS)

function patientId(
  kind: IdKind,
  draw = (seed: string) => ID_SCHEMES[kind].generate({ seed })
): Kind {
  const field = 'ids.0.number'
  return {
    draw: (seed) => ({ [field]: draw(seed) }),
    format: ID_SCHEMES[kind].format,
    save: (boxes) => [
      'patients.save',
      {
        key: key(),
        name: someone(),
        birthDate: '1980-01-01',
        despiteNik: true,
        phone: '',
        ids: [{ kind, number: boxes[field] }]
      }
    ],
    stored: ({ patient }) => patient?.ids[0].value
  }
}

/** The scheme draws only test numbers, which a clinic refuses. */
function issuedNhi(seed: string): string {
  const body = nhi.generate({ seed }).slice(1, -1)
  return (
    nhi.complete(new Random(seed).pick('ABCDEFGHJKLMNPQRSTUVW') + body).value ??
    issuedNhi(`${seed}+`)
  )
}

/** It has no blind spot, so nothing is asked about it. */
const SURE = { document: '146.333.989-54', iban: 'GB82WEST12345698765432' }

function account(kind: string, draw: Kind['draw'], format?: Kind['format']): Kind {
  const document = kind === 'br-bank' || kind === 'pix-key' ? SURE.document : ''
  return {
    draw,
    format,
    save: (boxes) => [
      'accounts.save',
      { key: key(), holder: someone(), document, purpose: 'payment', kind, ...boxes }
    ],
    stored: ({ number }) => number
  }
}

function wholeAccount(scheme: Scheme, variant?: string): Kind {
  const format = scheme === pixKey ? undefined : scheme.format
  return account(
    scheme.id,
    (seed) => ({ account: scheme.format(scheme.generate({ seed, variant })) }),
    format
  )
}

/** As customers give them: often without leading zeros, the branch's digit, or the hyphen. */
function brazilianAccount(draw: (seed: string) => string): Kind {
  return account(
    'br-bank',
    (seed) => {
      const random = new Random(seed)
      const [bank, branch, number] = draw(seed).split(' ') as [string, string, string]
      const own = bank === '104' ? number : number.replace(/^0+/, random.pick(['', '$&']))
      return {
        bank,
        branch: branch.replace(/-.*/, random.pick(['', '$&'])),
        account: own.replace('-', random.pick(['', '-']))
      }
    },
    (text, field) => (field === 'branch' ? text.replace(/^(\d{4})(\w\w?)$/, '$1-$2') : text)
  )
}

function completed(start: (random: Random) => string): Kind {
  return brazilianAccount((seed) => brBank.complete(start(new Random(seed))).value)
}

function holdersDocument(scheme: Scheme, variant?: string): Kind {
  const rest = scheme === npwp ? { kind: 'id-bank', bank: 'BCA' } : { kind: 'iban' }
  return {
    draw: (seed) => ({
      document: scheme.generate({ seed, variant }),
      account: scheme === npwp ? '1234567890' : SURE.iban
    }),
    format: (text, field) => (field === 'document' ? scheme.format(text) : text),
    save: (boxes) => [
      'accounts.save',
      { key: key(), holder: someone(), purpose: 'payment', ...rest, ...boxes }
    ],
    stored: ({ document, number }) => `${document} ${number}`
  }
}

export const KINDS: Record<string, Kind> = {
  'Patient: CPF': patientId('cpf'),
  'Patient: CNS': patientId('cns'),
  'Patient: título': patientId('titulo'),
  'Patient: NHI': patientId('nhi', issuedNhi),
  'Patient: NIK': patientId('nik'),
  'Patient: passport': patientId('passport'),
  'Holder: CPF': holdersDocument(cpf),
  'Holder: CNPJ': holdersDocument(cnpj, 'numeric'),
  'Holder: CNPJ with letters': holdersDocument(cnpj, 'alphanumeric'),
  'Holder: NPWP': holdersDocument(npwp),
  ...Object.fromEntries(
    BANKS.map(({ code, name }) => [
      `${code} ${name}`,
      brazilianAccount((seed) => brBank.generate({ seed, variant: code }))
    ])
  ),
  '001 savings': completed((random) => `001 ${random.between(1, 9999)} 51${random.characters(7)}`),
  '104 product 1288': completed(
    (random) => `104 ${random.between(1, 9999)} 1288 8${random.characters(8)}`
  ),
  '077 Inter, with no rule': brazilianAccount(
    (seed) => `077 0001 1${new Random(seed).characters(6)}-8`
  ),
  'New Zealand account': wholeAccount(nzBank),
  'Indonesian account': account('id-bank', (seed) => ({
    bank: '014',
    account: new Random(seed).characters(10)
  })),
  IBAN: wholeAccount(iban),
  ...Object.fromEntries(
    pixKey.variants.map((kind) => [`Pix key: ${kind}`, wholeAccount(pixKey, kind)])
  ),
  'Catalogue barcode': {
    draw: (seed) => ({ 'barcodes.0': gtin.generate({ seed }) }),
    format: gtin.format,
    save: (boxes) => [
      'products.save',
      {
        key: key(),
        name: someone(),
        price: 100,
        unit: 'each',
        taxRate: 0,
        barcodes: [boxes['barcodes.0']]
      }
    ],
    stored: ({ barcodes }) => barcodes[0].padStart(14, '0')
  },
  'Customer’s CPF, with the setting on': {
    draw: (seed) => ({ number: cpf.generate({ seed }) }),
    format: cpf.format,
    save: (boxes) => ['basket.setCustomer', boxes],
    stored: ({ customer }) => customer
  },
  'The shop’s Pix key': {
    draw: (seed) => ({ pixKey: pixKey.format(pixKey.generate({ seed })) }),
    save: (boxes) => ['station.saveSettings', { settings: { ...SETTINGS, ...boxes } }],
    stored: ({ settings }) => settings.pixKey
  }
}

export const SETTINGS = {
  ...defaultSettings('BR', 'en'),
  businessName: 'Corner Shop',
  rechecksCustomer: true
}

/** The boxes that belong to the kind. Any other only makes the form whole. */
const ownFields = (boxes: Boxes) => ('document' in boxes ? ['document'] : Object.keys(boxes))

/** Every way to make one kind of slip in one box. */
function slipsIn(meant: Boxes, slip: Slip): Boxes[] {
  return ownFields(meant).flatMap((field) => {
    const text = meant[field]!.toUpperCase()
    return makeSlip(slip, text, DIGITS + LETTERS)
      .filter(
        (edit) => !MISREADINGS.includes(slip) || mayBeTypedFor(text[edit.at]!, edit.text[edit.at]!)
      )
      .map((edit) => ({ ...meant, [field]: edit.text }))
  })
}

/** The blanks filled from the document by their places, or the whole of it where there are none. */
function answerTo({ field, number, shown }: Question, document: string) {
  const characters = [...compact(document)]
  const again = shown?.map((each) =>
    each && isSeparator(each) ? each : ([characters.shift(), each].findLast(Boolean) ?? '')
  )
  return { field, number, again: again?.join('') ?? document }
}

/** Types one thing with a document that says another. `asked` counts the characters typed again. */
export async function enter(call: Call, kind: Kind, typed: Boxes, meant: Boxes) {
  const inBox = (boxes: Boxes) =>
    Object.fromEntries(
      Object.entries(boxes).map(([field, text]) => [field, kind.format?.(text, field) ?? text])
    )
  const [name, input] = kind.save(inBox(typed))
  const first = await call(name, input)
  const questions = (!first.ok && first.refusal.questions) || []
  const document = inBox(meant)
  const answers = questions.map((question) => answerTo(question, document[question.field]!))
  const reply = answers.length > 0 ? await call(name, { ...input, answers }) : first
  const asked = questions
    .filter(({ field }) => ownFields(meant).includes(field))
    .map(
      ({ field, shown }) =>
        shown?.filter((each) => each === null).length ?? compact(meant[field]!).length
    )
  return {
    stored: reply.ok ? kind.stored(reply.value as never) : undefined,
    refusal: reply.ok ? undefined : reply.refusal.code,
    passed: first.ok || questions.some(({ field }) => ownFields(meant).includes(field)),
    asked: asked.reduce((sum, count) => sum + count, 0),
    length: ownFields(meant).reduce((sum, field) => sum + compact(meant[field]!).length, 0)
  }
}

/** Some slips of each kind, and then the right number. It gives what each of them stored. */
export async function trial(
  call: Call,
  kind: Kind,
  seed: string,
  slips: readonly Slip[],
  each: number
) {
  const random = new Random(seed)
  const meant = kind.draw(seed)
  const mistyped = []
  for (const slip of slips) {
    const ways = slipsIn(meant, slip)
    for (let i = 0; i < each && ways.length > 0; i++) {
      const [typed] = ways.splice(random.between(0, ways.length - 1), 1)
      mistyped.push({ slip, typed, ...(await enter(call, kind, typed!, meant)) })
    }
  }
  const right = await enter(call, kind, meant, meant)
  // A slip among leading zeros gives the right number, which is then on file already.
  const isOnFile = /accountOnFile|codeTaken/.test(right.refusal ?? '')
  const number =
    right.stored ?? (isOnFile ? mistyped.find(({ stored }) => stored)?.stored : undefined)
  return { meant, mistyped, right, number }
}
