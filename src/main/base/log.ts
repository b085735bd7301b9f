/**
 * The log. It is given no text from outside the code: an error's message could quote a name or a
 * number, so only its kind and its place in the source are kept.
 */
import { appendFileSync, existsSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { makeFolder, moveFile } from './disk.ts'

const LARGEST_BYTES = 512 * 1024
const OLDER_FILES = 3

type Event =
  | 'started'
  | 'stopped'
  | 'failed'
  | 'closed'
  | 'restored'
  | 'backed-up'
  | 'backup-failed'
  | 'page-crashed'

let file: string | undefined

export function logTo(dataFolder: string): void {
  file = join(dataFolder, 'logs', 'confere.log')
}

function rotate(current: string): void {
  if ((statSync(current, { throwIfNoEntry: false })?.size ?? 0) < LARGEST_BYTES) return
  for (let age = OLDER_FILES; age > 0; age--) {
    const younger = age === 1 ? current : `${current}.${age - 1}`
    if (existsSync(younger)) moveFile(younger, `${current}.${age}`)
  }
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return ''
  const { code = '' } = error as { code?: string }
  const frames =
    error.stack
      ?.replace(error.message, '')
      .split('\n')
      .filter((line) => /^\s+at /.test(line)) ?? []
  return [` ${error.constructor.name} ${code}`, ...frames].join('\n')
}

export function log(event: Event, error?: unknown): void {
  if (!file) return
  try {
    makeFolder(dirname(file))
    rotate(file)
    appendFileSync(file, `${new Date().toISOString()} ${event}${describe(error)}\n`, {
      mode: 0o600
    })
  } catch {
    // A full disk is reported on screen. The log must not add a second fault to it.
  }
}
