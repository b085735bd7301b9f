/** Wires the store, the devices and the desks together, and opens and closes the data. It knows no host. */
import { basename } from 'node:path'
import type { Reply, StationEvent } from '../shared/contract/calls.ts'
import type { Closure, StationState } from '../shared/office/state.ts'
import { patientsWithAnyId } from './clinic/patients.ts'
import type { Counter, Run } from './counter.ts'
import { Devices } from './devices/devices.ts'
import { setupsFile, setupsNamed } from './devices/setups.ts'
import { dispatch } from './dispatcher.ts'
import { closed, closureOf, refusalOf } from './failures.ts'
import type { Host } from './host.ts'
import { log, logTo } from './log.ts'
import { closeCounter, openCounter } from './open-counter.ts'
import { argumentsFor, type StartOptions } from './options.ts'
import { refused, Refused } from './refused.ts'
import { answerClosed } from './safety/closed-station.ts'
import { finishRestore, prepareRestore } from './safety/restore.ts'
import { stateOf } from './setup/state.ts'
import { audit } from './staff/audit.ts'
import { Session } from './staff/session.ts'
import { databaseFile, makePrivate } from './store/folder.ts'
import { isLocked, takeLock, type Lock } from './store/lock.ts'

export type StationOptions = Omit<StartOptions, 'host' | 'port' | 'open'>

export class Station {
  readonly #options: StationOptions
  readonly #host: Host
  readonly #listeners = new Set<(event: StationEvent) => void>()
  readonly #run: Run
  #isDemo: boolean
  #passphrase = process.env.CONFERE_PASSPHRASE ?? ''
  #session = new Session()
  #lock: Lock | undefined
  #devices: Devices | undefined
  #counter: Counter | undefined
  /** Why the data is not open, while it is not. */
  #closure: Closure = 'disk'
  /** Calls wait while the data is being closed or swapped. */
  #settled: Promise<unknown> = Promise.resolve()

  constructor(options: StationOptions, host: Host = {}) {
    this.#host = host
    this.#options = options
    this.#isDemo = options.demo ?? false
    this.#run = {
      data: options.data,
      startedAsDemo: this.#isDemo,
      firstDesk: options.desk,
      command: host.command && [...host.command, ...argumentsFor({ ...options, kiosk: false })],
      language: options.lang,
      isKiosk: options.kiosk ?? false,
      emit: (event) => this.#listeners.forEach((listener) => listener(event)),
      reopen: (isDemo) => void this.#swap(() => this.#turnTo(isDemo)),
      restore: (backup, passphrase, by) => this.#restore(backup, passphrase, by)
    }
    logTo(options.data)
    this.#tryToOpen()
  }

  get isKiosk(): boolean {
    return this.#run.isKiosk
  }

  get closure(): Closure | undefined {
    return this.#counter ? undefined : this.#closure
  }

  async call(name: unknown, input: unknown): Promise<Reply> {
    await this.#settled
    const counter = this.#counter
    try {
      const retry = (passphrase?: string): StationState => stateOf(this.#open(passphrase))
      const station = { closure: this.#closure, file: this.#file, run: this.#run, retry }
      return {
        ok: true,
        value: await (counter ? dispatch(counter, name, input) : answerClosed(station, name, input))
      }
    } catch (error) {
      const refusal = refusalOf(error)
      const closure = closureOf(refusal)
      // Going on would only fail again, or spread the damage.
      if (closure && counter && counter === this.#counter)
        void this.#swap(() => this.#closeFor(closure), false)
      return { ok: false, refusal }
    }
  }

  /** Returns a function that stops the listening. */
  listen(listener: (event: StationEvent) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  async close(): Promise<void> {
    await this.#settled
    await Promise.all([this.#devices?.close(), this.#closeData()])
    this.#lock?.release()
  }

  get #file(): string {
    return databaseFile(this.#options.data, this.#isDemo)
  }

  #open(passphrase = this.#passphrase): Counter {
    const { data, demo = false } = this.#options
    try {
      makePrivate(data)
      this.#lock ??= takeLock(this.#file, 'station')
      if (!this.#lock) throw closed('in-use')
      const devices = (this.#devices ??= new Devices(
        setupsFile(data, demo),
        setupsNamed(this.#options),
        { emit: this.#run.emit, isOnFile: (nik) => this.#isOnFile(nik), pages: this.#host.pages }
      ))
      const opening = {
        file: this.#file,
        isDemo: this.#isDemo,
        run: this.#run,
        session: this.#session
      }
      this.#counter = openCounter({ ...opening, devices, passphrase })
      log('started')
      return this.#counter
    } catch (error) {
      const refusal = refusalOf(error)
      this.#closeFor(closureOf(refusal) ?? (refusal.code === 'wrongPassphrase' ? 'locked' : 'disk'))
      // The passphrase was right if it got as far as the damage, and a restore will need it.
      if (this.#closure === 'damaged') this.#passphrase = passphrase
      throw new Refused(refusal)
    }
  }

  #isOnFile(nik: string): boolean {
    return this.#counter !== undefined && patientsWithAnyId(this.#counter.store, nik).length > 0
  }

  /** No manager can sign in to leave kiosk mode, and the remedy lies outside the window. */
  #closeFor(closure: Closure): void {
    this.#closure = closure
    if (closure === 'locked' || !this.#run.isKiosk) return
    this.#run.isKiosk = false
    this.#run.emit({ type: 'kiosk', isKiosk: false })
  }

  #tryToOpen(): void {
    try {
      this.#open()
    } catch {
      log('closed')
    }
  }

  async #closeData(): Promise<void> {
    const counter = this.#counter
    this.#counter = undefined
    if (!counter) return
    this.#passphrase = counter.store.passphrase
    await closeCounter(counter)
  }

  /** Closes the data, does what needs it closed, and has the page start afresh. */
  #swap(change: () => unknown, opensAgain = true): Promise<void> {
    const swapped = this.#settled.then(async () => {
      try {
        await this.#closeData()
        change()
      } finally {
        if (opensAgain) this.#tryToOpen()
        // After the answer to the call that brought it about.
        setImmediate(() => this.#run.emit({ type: 'reopened' }))
      }
    })
    this.#settled = swapped.catch((error: unknown) => log('failed', error))
    return swapped
  }

  #turnTo(isDemo: boolean): void {
    this.#lock?.release()
    this.#lock = undefined
    this.#isDemo = isDemo
    this.#session = new Session()
    this.#devices?.readings.clear()
  }

  async #restore(backup: string, passphrase: string | undefined, by = ''): Promise<void> {
    const file = this.#file
    await this.#counter?.files.discard()
    if (isLocked(file, 'import')) throw refused('importRunning')
    const key = prepareRestore({
      file,
      backup,
      passphrase,
      current: this.#counter?.store.passphrase ?? this.#passphrase
    })
    await this.#swap(() => {
      finishRestore(file)
      this.#passphrase = key
      this.#session = new Session()
    })
    if (this.#counter) audit(this.#counter, 'restored', `${basename(backup)} ${by}`.trim())
  }
}
