/** What an error from the disk or the database means for whoever is at the counter. */
import type { Closure } from '../../shared/office/state.ts'
import type { Refusal } from '../../shared/refusal.ts'
import { log } from './log.ts'
import { refused, Refused } from './refused.ts'

const CLOSURES: readonly Closure[] = ['locked', 'in-use', 'damaged', 'newer', 'disk']

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

export function closed(closure: Closure): Refused {
  return refused(`data-${closure}`)
}

export function refusalOf(error: unknown): Refusal {
  if (error instanceof Refused) return error.refusal
  log('failed', error)
  const code = codeOf(error)
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return closed('damaged').refusal
  if (
    /^SQLITE_(FULL|IOERR|READONLY|CANTOPEN)|^E(NOSPC|DQUOT|FBIG|ROFS|ACCES|PERM|BUSY|EXIST|NOTDIR)$/.test(
      code
    )
  )
    return closed('disk').refusal
  return { code: code.startsWith('SQLITE_BUSY') ? 'busy' : 'failed' }
}

/** Whether a refusal means that the data cannot be used, and why. */
export function closureOf({ code }: Refusal): Closure | undefined {
  return CLOSURES.find((closure) => code === `data-${closure}`)
}
