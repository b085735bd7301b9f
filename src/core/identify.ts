/** Works out what kind of number a text is, where nobody has said. */
import type { Scheme } from './scheme.ts'
import { schemeIds, schemes, type SchemeId } from './schemes.ts'
import { compact } from './text/characters.ts'
import { isReadable } from './text/reader.ts'
import type { Verdict } from './verdict.ts'

/** Faults of a text that has the scheme's length and shape. */
const NEAR_MISSES = ['check-digit', 'no-check-digit', 'placeholder', 'withdrawn-rule']

/** Between equals these give way, in this order: each passes numbers that are another's. */
const GIVING_WAY: readonly SchemeId[] = ['gtin', 'titulo', 'card', 'luhn']

function isOneOutInLength(verdict: Verdict): boolean {
  if (!('count' in verdict) || verdict.fields) return false
  const lengths = 'lengths' in verdict ? verdict.lengths : [verdict.limit]
  return lengths.some((length) => Math.abs(length - verdict.count) === 1)
}

/** Lower is nearer. Nothing where the text is not this kind of number at all. */
function distanceOf(verdict: Verdict, text: string): number | undefined {
  // A pass under the withdrawn rule is reported by `nhi` itself, and must not outrank it.
  if (verdict.scheme === 'nhi-2020') return verdict.status === 'valid' ? 2 : undefined
  if (verdict.status === 'valid') return 0
  if (verdict.status === 'unverified') return 2
  // Any run of digits is nearly a Luhn number, and any short one nearly a padded título.
  if (verdict.scheme === 'luhn') return verdict.reason === 'check-digit' ? 4 : undefined
  if (verdict.scheme === 'titulo' && compact(text).length < 10) return undefined
  if (NEAR_MISSES.includes(verdict.reason) || verdict.reason === 'cut-short') return 1
  return isOneOutInLength(verdict) ? 3 : undefined
}

/** Whether the separators are the scheme's own: as it prints them, or where it needs them. */
function isPunctuatedAs(scheme: Scheme, text: string): boolean {
  const bare = compact(text)
  const typed = text.trim().toUpperCase()
  if (bare === typed || scheme.id === 'luhn') return false
  return scheme.format(bare) === typed || reasonOf(scheme, bare) !== reasonOf(scheme, text)
}

function reasonOf(scheme: Scheme, text: string): string | undefined {
  const verdict = scheme.check(text)
  return verdict.status === 'valid' ? undefined : verdict.reason
}

/**
 * The verdict of every scheme that a text is valid under, or nearly so, likeliest first.
 * Punctuation counts most: `146.333.989-55` is a mistyped CPF, whatever else its digits may pass.
 */
export function identify(text: string): Verdict<SchemeId>[] {
  if (!isReadable(text)) return []
  const candidates = schemeIds.flatMap((id) => {
    const verdict: Verdict<SchemeId> = schemes[id].check(text)
    const distance = distanceOf(verdict, text)
    if (distance === undefined) return []
    const foreignness = isPunctuatedAs(schemes[id], text) ? 0 : 100
    return [{ verdict, rank: foreignness + distance * 10 + GIVING_WAY.indexOf(id) }]
  })
  return candidates
    .sort((a, b) => a.rank - b.rank)
    .map(({ verdict }) => verdict)
    .filter(({ scheme, status }, i) => i === 0 || scheme !== 'luhn' || status === 'valid')
}
