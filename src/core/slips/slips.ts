/** The slips that people make in copying a number, and every way to make each of them in a text. */
import { isSeparator } from '../text/characters.ts'
import { mayBeTypedFor } from './keys.ts'

export const SLIPS = [
  'wrong',
  'swap',
  'jump-swap',
  'twin',
  'jump-twin',
  'dropped',
  'doubled'
] as const
export type Slip = (typeof SLIPS)[number]

export interface Edit {
  readonly text: string
  /** The index of the first character that differs. */
  readonly at: number
}

type Edits = (text: string, places: readonly number[], characters: readonly string[]) => Edit[]

/** The slips that put one character for another. */
export const MISREADINGS: readonly Slip[] = ['wrong', 'twin', 'jump-twin']

function put(text: string, at: number, characters: string): string {
  return text.slice(0, at) + characters + text.slice(at + 1)
}

/** Separators are stepped over: the digits on either side of a dot are neighbours. */
function pairs(places: readonly number[], gap: number): (readonly [number, number])[] {
  return places.slice(gap).map((second, i) => [places[i]!, second])
}

function swaps(gap: number): Edits {
  return (text, places) =>
    pairs(places, gap).map(([at, to]) => ({
      at,
      text: put(put(text, at, text[to]!), to, text[at]!)
    }))
}

function twins(gap: number): Edits {
  return (text, places, characters) =>
    pairs(places, gap)
      .filter(([at, to]) => text[at] === text[to])
      .flatMap(([at, to]) =>
        characters.map((each) => ({ at, text: put(put(text, at, each), to, each) }))
      )
}

const MAKING: Record<Slip, Edits> = {
  wrong: (text, places, characters) =>
    places.flatMap((at) => characters.map((each) => ({ at, text: put(text, at, each) }))),
  swap: swaps(1),
  'jump-swap': swaps(2),
  twin: twins(1),
  'jump-twin': twins(2),
  dropped: (text, places) => places.map((at) => ({ at, text: put(text, at, '') })),
  doubled: (text, places) => places.map((at) => ({ at, text: put(text, at, text[at]!.repeat(2)) }))
}

/** Most slips are undone by another of their kind. */
const UNDOING: Record<Slip, Edits> = {
  ...MAKING,
  dropped: (text, places, characters) =>
    // Before and after each character, since a number in parts minds which side of a separator.
    [...new Set(places.flatMap((at) => [at, at + 1]))].flatMap((at) =>
      characters.map((each) => ({ at, text: text.slice(0, at) + each + text.slice(at) }))
    ),
  doubled: (text, places) =>
    pairs(places, 1)
      .filter(([at, to]) => text[at] === text[to])
      .flatMap((pair) => pair.map((at) => ({ at, text: put(text, at, '') })))
}

function placesIn(text: string): number[] {
  return text.split('').flatMap((character, at) => (isSeparator(character) ? [] : [at]))
}

function apply(edits: Edits, text: string, characters: string): Edit[] {
  return edits(text, placesIn(text), characters.split('')).filter((edit) => edit.text !== text)
}

/** Every text that one such slip could turn this one into. */
export function makeSlip(slip: Slip, text: string, characters: string): Edit[] {
  return apply(MAKING[slip], text, characters)
}

/** Every text that one such slip could have turned into this one. */
export function undoSlip(slip: Slip, text: string, characters: string): Edit[] {
  return apply(UNDOING[slip], text, characters)
}

/** Every text that somebody may have meant, who typed this one with one slip that people do make. */
export function mayHaveMeant(text: string, characters: string): string[] {
  return SLIPS.flatMap((slip) =>
    undoSlip(slip, text, characters)
      .filter(
        (edit) => !MISREADINGS.includes(slip) || mayBeTypedFor(edit.text[edit.at]!, text[edit.at]!)
      )
      .map((edit) => edit.text)
  )
}
