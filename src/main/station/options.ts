import { resolve } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import envPaths from 'env-paths'
import { DESKS, type DeskName } from '../../shared/desks.ts'
import { LANGUAGES, type Language } from '../../shared/language.ts'

export interface StartOptions {
  readonly data: string
  readonly demo?: boolean
  readonly desk?: DeskName
  readonly lang?: Language
  readonly kiosk?: boolean
  readonly scanner?: string
  readonly cardReader?: string
  readonly host: 'auto' | 'electron' | 'browser'
  readonly port: number
  readonly open: boolean
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the data folder')
    .default(envPaths('confere', { suffix: '' }).data, 'the user’s application data')
    .argParser((folder) => resolve(folder))
}

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language to speak').choices(LANGUAGES)
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
}

export function withDeviceOptions(command: Command): Command {
  return command
    .option('--scanner <path>', 'the serial port of a barcode scanner')
    .option('--card-reader <path>', 'the serial port of a magnetic-stripe reader')
}

/** The options of `confere start`, which Electron's entry takes too. */
export function withStartOptions(command: Command): Command {
  return withDeviceOptions(command)
    .addOption(dataOption())
    .option('--demo', 'open a sample shop, kept apart from the real data')
    .addOption(new Option('--desk <desk>', 'the desk to open first').choices(DESKS))
    .addOption(languageOption())
    .option('--kiosk', 'fill the screen')
    .addOption(
      new Option('--host <host>', 'what shows the page')
        .choices(['auto', 'electron', 'browser'])
        .default('auto')
    )
    .addOption(
      new Option('--port <number>', 'the browser host’s port')
        .argParser(parsePort)
        .default(0, 'any free one')
    )
    .option('--no-open', 'print the browser host’s address, and open no window')
}

/** The arguments that start the same station again, in whichever host. */
export function argumentsFor(options: Omit<StartOptions, 'host' | 'port' | 'open'>): string[] {
  const { data, desk, lang, scanner, cardReader, demo, kiosk } = options
  const values = Object.entries({ data, desk, lang, scanner, 'card-reader': cardReader })
  return [
    ...values.flatMap(([name, value]) => (value ? [`--${name}=${value}`] : [])),
    ...(demo ? ['--demo'] : []),
    ...(kiosk ? ['--kiosk'] : [])
  ]
}

/** Chromium, and so Electron, will not start as root with its sandbox on. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : []
}
