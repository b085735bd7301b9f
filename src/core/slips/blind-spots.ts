/** Where a scheme's arithmetic cannot see a slip. It is found by trial, so it cannot drift from the rules. */
import { positions } from '../arithmetic/check.ts'
import type { Scheme } from '../scheme.ts'
import { isSeparator } from '../text/characters.ts'
import { LONGEST_WITH_NEIGHBOURS } from './neighbours.ts'
import { makeSlip, mayHaveMeant } from './slips.ts'

type Places = readonly number[]

function placesIn(text: string): number[] {
  return positions(0, text.length).filter((at) => !isSeparator(text[at]!))
}

/** A rival that only goes on for longer differs at no place, and is marked at the last. */
function differences(text: string, rival: string): Places {
  const places = placesIn(text)
  const differing = places.filter((at) => text[at] !== rival[at])
  return differing.length > 0 ? differing : places.slice(-1)
}

/** Whatever meets a set meets every set that holds it, so those can go. Short ones come first, from the left. */
function essential(sets: readonly Places[]): Places[] {
  const kept: Places[] = []
  for (const set of sets.toSorted((a, b) => a.length - b.length || a[0]! - b[0]!)) {
    if (!kept.some((smaller) => smaller.every((at) => set.includes(at)))) kept.push(set)
  }
  return kept
}

/**
 * The fewest places that meet every set. A slip touches places that lie close together, so in this
 * order the same sets are left again and again, and remembering them keeps the search short.
 */
function fewestMeeting(sets: readonly Places[], known = new Map<string, Places>()): Places {
  const key = sets.join(';')
  const fewest =
    known.get(key) ??
    sets[0]
      ?.map((at) => [
        at,
        ...fewestMeeting(
          sets.filter((set) => !set.includes(at)),
          known
        )
      ])
      .reduce((best, each) => (each.length < best.length ? each : best)) ??
    []
  known.set(key, fewest)
  return fewest
}

/** The fewest places in a text at which it differs from every one of its rivals. */
export function tellingPlaces(text: string, rivals: readonly string[]): number[] {
  const sets = essential(rivals.map((rival) => differences(text, rival)))
  return fewestMeeting(sets).toSorted((a, b) => a - b)
}

/**
 * For a valid text, the fewest places in its verdict's `value` that tell it from every valid number
 * one slip away. Somebody who reads those again from the original has caught any single slip.
 */
export function blindSpots(scheme: Scheme, text: string): number[] {
  const own = scheme.check(text)
  if (own.status !== 'valid') return []
  if (own.value.length > LONGEST_WITH_NEIGHBOURS) return placesIn(own.value)
  const spellings = new Set([own.value, ...(text.length > LONGEST_WITH_NEIGHBOURS ? [] : [text])])
  const rivals = [...spellings]
    .flatMap((spelling) => [
      ...mayHaveMeant(spelling, scheme.characters),
      ...makeSlip('dropped', spelling, '').map((edit) => edit.text)
    ])
    .filter(scheme.isValid)
    .map(scheme.check)
    .flatMap((rival) =>
      rival.status === 'valid' && rival.value !== own.value ? [rival.value] : []
    )
  return tellingPlaces(own.value, rivals)
}
