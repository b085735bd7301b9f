/** How the commands that work on the data folder open it. */
import { existsSync, statSync } from 'node:fs'
import { read } from 'read'
import { logTo } from '../main/base/log.ts'
import { laneOf } from '../main/lanes/membership.ts'
import type { Replica } from '../main/lanes/replica.ts'
import { openReplica, takeUpLane } from '../main/station/open-store.ts'
import { isEncrypted } from '../main/store/connect.ts'
import { databaseFile } from '../main/store/folder.ts'
import { isLocked } from '../main/store/lock.ts'
import type { Store } from '../main/store/store.ts'
import type { Language } from '../shared/language.ts'
import { Failure } from './exit.ts'

export interface DataOptions {
  readonly data: string
  readonly demo?: boolean
  readonly lang?: Language
}

export function fileOf({ data, demo = false }: DataOptions): string {
  return databaseFile(data, demo)
}

/** Never from an argument, which other users can see. It is empty for a file that is not encrypted. */
export async function passphraseFor(
  file: string,
  variable = 'CONFERE_PASSPHRASE'
): Promise<string> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile() || !isEncrypted(file)) return ''
  const given = process.env[variable] ?? process.env.CONFERE_PASSPHRASE
  if (given) return given
  if (!process.stdin.isTTY)
    throw new Failure(`${file} is encrypted. Give its passphrase in ${variable}.`)
  return read({ prompt: `Passphrase for ${file}:`, silent: true, output: process.stderr })
}

export async function withStore<Result>(
  options: DataOptions,
  work: (store: Store, replica: Replica) => Result | Promise<Result>,
  mayCreate = false
): Promise<Result> {
  const file = fileOf(options)
  if (!mayCreate && !existsSync(file))
    throw new Failure(`There is no data in ${options.data}. Name the folder with --data.`)
  logTo(options.data)
  const replica = openReplica(file, await passphraseFor(file))
  const { store } = replica
  try {
    if (laneOf(store) !== undefined && !isLocked(file, 'station')) takeUpLane(store)
    return await work(store, replica)
  } finally {
    store.close()
  }
}
