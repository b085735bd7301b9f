import { setTimeout as pause } from 'node:timers/promises'
import type { InputOf } from '../../src/shared/contract/calls.ts'
import { CHUNK_BYTES } from '../../src/shared/files/files.ts'
import type { ExportedList, ImportedList } from '../../src/shared/files/lists.ts'
import type { MainProcess } from './main-process.ts'

type Caller = Pick<MainProcess, 'ok'>

export async function jobAtRest(station: Caller) {
  for (;;) {
    const job = await station.ok('files.job')
    if (job?.stage !== 'checking' && job?.stage !== 'importing') return job!
    await pause(5)
  }
}

export async function sendFile(station: Caller, content: string | Buffer) {
  const bytes = Buffer.from(content)
  await station.ok('files.begin', { name: 'file', size: bytes.length })
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    await station.ok('files.chunk', { bytes: bytes.toString('base64', at, at + CHUNK_BYTES) })
  }
}

/** Sends a file and has every row checked, as the screen does. */
export async function checkFile(
  station: Caller,
  list: ImportedList,
  content: string | Buffer,
  more: Partial<InputOf<'files.check'>> = {}
) {
  await sendFile(station, content)
  await station.ok('files.preview', { list })
  await station.ok('files.check', { list, ...more })
  return jobAtRest(station)
}

export async function importFile(...args: Parameters<typeof checkFile>) {
  await checkFile(...args)
  await args[0].ok('files.import', { takesGoodRows: true })
  return jobAtRest(args[0])
}

export async function exported(
  station: Caller,
  list: ExportedList,
  format: 'csv' | 'xlsx' = 'csv'
) {
  return Buffer.from((await station.ok('files.export', { list, format, from: 0 })).base64, 'base64')
}
