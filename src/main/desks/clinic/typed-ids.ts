/** The rules that a patient's IDs meet before they are saved. */
import { compact } from '../../../core/text/characters.ts'
import {
  ID_SCHEMES,
  idKey,
  kindName,
  withOneCurrent,
  type IdKind,
  type PatientId
} from '../../../shared/clinic/ids.ts'
import type { ParsedInputOf } from '../../../shared/contract/calls.ts'
import { accepted, refused } from '../../base/refused.ts'
import { numberBox, requireRecheck, type Box } from '../../numbers/recheck.ts'
import { refuseCardNumber, requireVouchable } from '../../numbers/vouching.ts'
import { voiceAt, type Context } from '../../office/context.ts'

type Entry = Pick<ParsedInputOf<'patients.save'>, 'ids' | 'answers'>
type TypedId = Entry['ids'][number] & { readonly field: string }

export function checkedId(kind: IdKind, text: string, field: string, isDemo: boolean): PatientId {
  const { value, notes } = accepted<IdKind>(ID_SCHEMES[kind].check(text), field)
  if (!isDemo && notes.some(({ note }) => note === 'test-number'))
    throw refused('testNumber').at(field)
  if (kind === 'passport') refuseCardNumber(text, field)
  return { kind, value }
}

/** A flagged number that is on the record already may stay there. */
function idOf(context: Context, typed: TypedId, known: readonly PatientId[]): PatientId {
  const { kind, number, field, isVouched } = typed
  const value = compact(number)
  const kept = known.find((id) => id.kind === kind && id.value === value)
  if (kept && !isVouched) return kept
  const verdict = ID_SCHEMES[kind].check(number)
  if (verdict.status !== 'invalid') return checkedId(kind, number, field, context.isDemo)
  requireVouchable(verdict, { text: number, field, isVouched })
  return { kind, value, flag: 'vouched' }
}

/** No rule stands behind a vouched number, so any slip gives another, and it is typed again whole. */
function boxOf(context: Context, { kind, number, field }: TypedId, id: PatientId): Box {
  const box = numberBox(field, number, () => ID_SCHEMES[kind], kindName(voiceAt(context), kind))
  return id.flag ? { ...box, read: compact } : box
}

export function isNewTo(known: readonly PatientId[], id: PatientId): boolean {
  return !known.some((each) => idKey(each) === idKey(id) && each.flag === id.flag)
}

/** `known` are those that the record has already, which are not asked for again. */
export function typedIds(context: Context, entry: Entry, known: readonly PatientId[]): PatientId[] {
  const rows = entry.ids
    .map((row, i) => ({ ...row, field: `ids.${i}.number` }))
    .filter(({ number }) => number.trim() !== '')
    .map((typed) => ({ typed, id: idOf(context, typed, known) }))
  const boxes = rows
    .filter(({ id }) => isNewTo(known, id))
    .map(({ typed, id }) => boxOf(context, typed, id))
  requireRecheck(context, entry.answers, boxes)
  return withOneCurrent(
    rows.map(({ id, typed }) => ({ ...id, isFormer: typed.isFormer || undefined }))
  )
}
