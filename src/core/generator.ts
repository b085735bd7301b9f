import { Random } from './random.ts'
import type { GenerateOptions } from './scheme.ts'
import type { Verdict } from './verdict.ts'

/** Some bodies have no check digit, and are drawn again. No rule turns down nearly this many. */
const MOST_DRAWS = 200

/** Makes a scheme's `generate` from a way to draw bodies and its own `complete`. */
export function generator(
  variants: readonly string[],
  draw: (random: Random, variant: string) => string,
  complete: (body: string) => Verdict
): (options?: GenerateOptions) => string {
  return ({ seed, variant } = {}) => {
    const random = new Random(seed)
    const chosen = variant === undefined ? undefined : known(variants, variant)
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const verdict = complete(draw(random, chosen ?? random.pick(variants)))
      if (verdict.status === 'valid') return verdict.value
    }
    throw new Error('The scheme draws no body that it can complete')
  }
}

function known(variants: readonly string[], variant: string): string {
  const found = variants.find((each) => each.toLowerCase() === variant.toLowerCase())
  if (found !== undefined) return found
  throw new RangeError(`Unknown variant "${variant}". Choose from: ${variants.join(', ')}`)
}
