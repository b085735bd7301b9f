/**
 * What a lane keeps beside its database, where no restore takes it back: the numbers that it has given
 * out, and how many times it has pushed.
 */
import { constants, readFileSync, statSync, writeFileSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { log } from '../base/log.ts'
import type { Store } from '../store/store.ts'

interface Numbers {
  /** Which file they were given out from. */
  readonly file: string
  readonly series: readonly { readonly name: string; readonly last: number }[]
}

function textOf(path: string): string {
  return statSync(path, { throwIfNoEntry: false }) ? readFileSync(path, 'utf8') : ''
}

function identityOf(file: string): string {
  const { ino, birthtimeMs } = statSync(file)
  return `${ino} ${birthtimeMs}`
}

export function rememberNumbers(store: Store): void {
  const numbers: Numbers = {
    file: identityOf(store.file),
    series: store.all('SELECT name, last FROM series')
  }
  try {
    writeFileSync(`${store.file}.numbers`, JSON.stringify(numbers), { mode: 0o600 })
  } catch (error) {
    // The sale has been saved, and must not be reported as failed.
    log('failed', error)
  }
}

export function rememberNumbersOnceSaved(store: Store): void {
  store.afterCommit(rememberNumbers)
}

function rememberedNumbers(store: Store): Numbers | undefined {
  try {
    return JSON.parse(textOf(`${store.file}.numbers`)) as Numbers
  } catch {
    return undefined
  }
}

/** Has each series go on from where it really got to. Returns whether the data is a copy, or has been restored. */
export function recallNumbers(store: Store): boolean {
  const numbers = rememberedNumbers(store)
  const sql =
    'INSERT INTO series VALUES (?, ?) ON CONFLICT DO UPDATE SET last = excluded.last WHERE last < excluded.last'
  const raised = numbers?.series.filter(({ name, last }) => store.run(sql, name, last) > 0) ?? []
  rememberNumbersOnceSaved(store)
  return raised.length > 0 || numbers?.file !== identityOf(store.file)
}

export function currentTurn(store: Store): number {
  return Number(textOf(`${store.file}.turn`)) || 0
}

/** The server takes a turn that it has had before as the sign of a copy, so this must outlast a power cut. */
export async function takeTurn(store: Store): Promise<number> {
  const turn = currentTurn(store) + 1
  const file = await open(`${store.file}.turn`, constants.O_WRONLY | constants.O_CREAT, 0o600)
  try {
    await file.write(String(turn).padStart(15, '0'), 0)
    await file.sync()
  } finally {
    await file.close()
  }
  return turn
}
