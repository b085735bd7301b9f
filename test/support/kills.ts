/** Kills the product at random moments while it sells, registers and imports, and then counts what is there. */
import { randomUUID as key } from 'node:crypto'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import Database from 'better-sqlite3-multiple-ciphers'
import { ean13 } from '../../src/core/index.ts'
import { Random } from '../../src/core/random.ts'
import type { CallName } from '../../src/shared/contract/calls.ts'
import { removeFolder, scratchFolder } from './folders.ts'
import { checkFile, jobAtRest } from './importing.ts'
import { runMain, type MainProcess } from './main-process.ts'
import { COFFEE } from './samples.ts'

const FILE_ROWS = 1200

/** A clerk who repeats whatever call got no answer, with the same key, as the page does. */
class Clerk {
  done = 0
  #pending: [CallName, object] | undefined
  readonly #next: (main: MainProcess, done: number) => Promise<[CallName, object]>

  constructor(next: (main: MainProcess, done: number) => Promise<[CallName, object]>) {
    this.#next = next
  }

  async work(main: MainProcess, isOver = () => false) {
    while (this.#pending || !isOver()) {
      this.#pending ??= await this.#next(main, this.done)
      await main.ok(this.#pending[0], this.#pending[1] as never)
      this.#pending = undefined
      this.done++
    }
  }
}

/** Two scans and a payment make a sale. The basket must be just as it was last confirmed. */
async function nextAtTill(main: MainProcess, done: number): Promise<[CallName, object]> {
  const { id: basketId, lines } = await main.ok('basket.open')
  if ((lines[0]?.quantity ?? 0) !== done % 3) throw new Error('A scan was lost or doubled')
  if (done % 3 < 2) return ['basket.scan', { key: key(), code: COFFEE }]
  return ['basket.pay', { key: key(), basketId, due: 3780, tender: { kind: 'cash', amount: 3780 } }]
}

async function nextAtClinic(_main: MainProcess, done: number): Promise<[CallName, object]> {
  const birthDate = new Date(Date.UTC(1920, 0, done)).toISOString().slice(0, 10)
  return [
    'patients.save',
    {
      key: key(),
      name: new Random(done).characters(12, 'abcdefghijklmnopqrstuvwxyz'),
      note: 'Killed',
      birthDate,
      phone: '',
      ids: []
    }
  ]
}

function fileNumber(file: number) {
  const code = (row: number) =>
    ean13.complete(String(400_000_000_000 + file * FILE_ROWS + row)).value
  return `barcode,name,price\n${Array.from({ length: FILE_ROWS }, (_, row) => `${code(row)},File ${file},1`).join('\n')}`
}

function faultsIn(data: string, expected: { sales: number; patients: number; files: Set<string> }) {
  const database = new Database(join(data, 'demo.db'))
  const count = (sql: string) => database.prepare(`SELECT count(*) FROM ${sql}`).pluck().get()
  const files = new Map(
    database
      .prepare("SELECT name, count(*) FROM products WHERE name LIKE 'File %' GROUP BY name")
      .raw()
      .all() as [string, number][]
  )
  const checks = {
    integrity:
      database.pragma('integrity_check', { simple: true }) === 'ok' &&
      count('pragma_foreign_key_check') === 0,
    sales:
      count(`sales JOIN staff ON staff.id = staff_id JOIN shifts ON shifts.id = shift_id
        WHERE role = 'manager' AND closed_at IS NULL`) === expected.sales,
    'whole sales':
      count(`sales WHERE total IS NOT (SELECT sum(total) FROM sale_lines WHERE sale_id = sales.id)
      OR total IS NOT (SELECT sum(amount) FROM tenders WHERE sale_id = sales.id)`) === 0,
    patients: count("patients WHERE note = 'Killed'") === expected.patients,
    'confirmed files': [...expected.files].every((name) => files.has(name)),
    'whole files': [...files.values()].every((rows) => rows === FILE_ROWS)
  }
  database.close()
  return Object.entries(checks).flatMap(([name, holds]) => (holds ? [] : [name]))
}

export async function killRepeatedly(kills: number, seed: number) {
  const random = new Random(seed)
  const data = scratchFolder()
  const [cashier, nurse] = [new Clerk(nextAtTill), new Clerk(nextAtClinic)]
  const files = new Set<string>()
  const faults: string[] = []

  async function importOne(main: MainProcess, file: number) {
    await jobAtRest(main)
    await checkFile(main, 'products', fileNumber(file))
    await main.ok('files.import', { takesGoodRows: false })
    files.add(`File ${file}`)
  }

  function noteFault({ message }: Error) {
    if (!message.endsWith('disconnected')) faults.push(message)
  }

  for (let kill = 0; kill < kills; kill++) {
    const main = await runMain(['--demo', '--data', data])
    const work = [cashier.work(main), nurse.work(main), importOne(main, kill)].map((each) =>
      each.catch(noteFault)
    )
    await pause(random.between(0, 500))
    await main.stop('SIGKILL')
    await Promise.all(work)
  }
  const main = await runMain(['--demo', '--data', data])
  await Promise.all([cashier.work(main, () => true), nurse.work(main, () => true), jobAtRest(main)])
  await main.stop()
  const confirmed = { sales: Math.floor(cashier.done / 3), patients: nurse.done, files }
  faults.push(...faultsIn(data, confirmed))
  removeFolder(data)
  return { ...confirmed, files: files.size, faults }
}
