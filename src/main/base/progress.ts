import type { StationEvent } from '../../shared/contract/calls.ts'
import type { Progress } from '../../shared/progress.ts'

/** Work that ends sooner than this shows nothing. */
const TELL_EVERY_MS = 200

export type OnProgress = (progress: Progress) => void

/** Does some long work, and keeps the page told of how far it has come. */
export type WithProgress = <Result>(
  work: (onProgress: OnProgress) => Promise<Result>
) => Promise<Result>

export function progressTo(emit: (event: StationEvent) => void): WithProgress {
  let begun = 0
  return async (doWork) => {
    const work = ++begun
    const seen: { latest?: Progress; told?: Progress } = {}
    const timer = setInterval(() => {
      const { latest, told } = seen
      if (latest && latest !== told) emit({ type: 'progress', work, progress: latest })
      seen.told = latest
    }, TELL_EVERY_MS)
    try {
      return await doWork((progress) => (seen.latest = progress))
    } finally {
      clearInterval(timer)
      if (seen.told) emit({ type: 'progress', work, progress: null })
    }
  }
}
