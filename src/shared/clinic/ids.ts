/** The numbers that a patient is known by. */
import { perLength } from '../../core/arithmetic/check.ts'
import { verhoeffCheck } from '../../core/arithmetic/verhoeff.ts'
import { defineScheme } from '../../core/define-scheme.ts'
import { cns, cpf, nhi, titulo, type Checked, type Scheme } from '../../core/index.ts'
import { compact, DIGITS, LETTERS } from '../../core/text/characters.ts'
import { misplacedCharacter } from '../../core/text/layout.ts'
import type { CountryCode } from '../country.ts'
import type { Voice } from '../messages/translate.ts'

/** A document with no check digit. Its scheme vouches for the shape alone, so a desk has it typed twice. */
function unchecked<Id extends string>(
  id: Id,
  characters: string,
  shortest: number,
  longest: number
): Scheme<Id> {
  return defineScheme({
    id,
    name: id.toUpperCase(),
    characters,
    shortest,
    longest,
    mask: '',
    checks: () => [],
    makeRoom: (body) => body,
    variants: ['any'],
    draw: (random) => random.characters(longest, characters)
  })
}

const recordChecks = perLength((length) => verhoeffCheck(length - 1, 1))

/** Our own: P, seven digits and a Verhoeff digit, which catches every wrong digit and every swap. */
export const recordNumber: Scheme<'record'> = defineScheme({
  id: 'record',
  name: 'P',
  characters: `P${DIGITS}`,
  shortest: 9,
  longest: 9,
  mask: '',
  flaw: (codes, count) => misplacedCharacter(codes, count, 'A########'),
  checks: (_codes, count) => recordChecks(count),
  makeRoom: (body) => `${body}0`,
  variants: ['any'],
  draw: (random) => `P${random.characters(7)}`
})

export const ID_KINDS = ['cpf', 'cns', 'titulo', 'nhi', 'nik', 'passport'] as const
export type IdKind = (typeof ID_KINDS)[number]

/** What a patient can be looked up by. */
export type NumberKind = IdKind | 'record'

export interface PatientId {
  readonly kind: IdKind
  readonly value: Checked<IdKind>
}

export const ID_SCHEMES: { readonly [Kind in NumberKind]: Scheme<Kind> } = {
  cpf,
  cns,
  titulo,
  nhi,
  nik: unchecked('nik', DIGITS, 16, 16),
  passport: unchecked('passport', DIGITS + LETTERS, 5, 20),
  record: recordNumber
}

export function idKey({ kind, value }: PatientId): string {
  return kind + value
}

export function isSameId(a: PatientId, b: PatientId): boolean {
  return idKey(a) === idKey(b)
}

export function isTypedTwice(kind: NumberKind): boolean {
  return kind === 'nik' || kind === 'passport'
}

const USUAL_KINDS: Record<CountryCode, IdKind> = { BR: 'cpf', NZ: 'nhi', ID: 'nik' }

/** The country's own first. A visitor may bring any. */
export function kindsOffered(country: CountryCode): [IdKind, ...IdKind[]] {
  const usual = USUAL_KINDS[country]
  return [usual, ...ID_KINDS.filter((kind) => kind !== usual)]
}

/**
 * The kind that a text is meant as, by its shape alone, and even if it is mistyped. Eleven digits
 * are a CPF, and are not tried as a short título when they fail.
 */
export function kindOf(text: string): NumberKind | undefined {
  const characters = compact(text)
  if (/^P\d{7,9}$/.test(characters)) return 'record'
  if (/^[A-Z]{3}\d\w{2,4}$/.test(characters)) return 'nhi'
  if (!/^\d{9,17}$/.test(characters))
    return /^[A-Z]{1,2}\d{6,8}$/.test(characters) ? 'passport' : undefined
  if (characters.length < 11) return titulo.isValid(text) ? 'titulo' : 'cpf'
  if (characters.length === 11 || /^\d{3}\./.test(text.trim())) return 'cpf'
  if (characters.length <= 13) return 'titulo'
  return characters.length <= 15 ? 'cns' : 'nik'
}

export function kindName({ t }: Voice, kind: NumberKind): string {
  if (kind === 'passport' || kind === 'record') return t(`clinic.${kind}`)
  return kind === 'titulo' ? 'Título' : ID_SCHEMES[kind].name
}

export function idText(voice: Voice, { kind, value }: PatientId): string {
  return `${kindName(voice, kind)} ${ID_SCHEMES[kind].format(value)}`
}
