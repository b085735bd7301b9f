/** What `confere doctor` looks at. It changes nothing, and is safe beside a running kiosk. */
import { existsSync } from 'node:fs'
import { formatInstant } from '../../shared/dates.ts'
import type { DeviceSetup, PortState } from '../../shared/devices/devices.ts'
import { remedyText } from '../../shared/devices/wording.ts'
import { voiceOf, type Voice } from '../../shared/messages/translate.ts'
import { refusalText } from '../../shared/messages/wording.ts'
import { refusalOf } from '../base/failures.ts'
import { findPorts } from '../devices/find-ports.ts'
import { openChannel } from '../devices/open-channel.ts'
import { offlineBy } from '../devices/port.ts'
import { spoolerOf } from '../devices/printers/queue-channel.ts'
import { loadSetups, setupsFile, setupsNamed } from '../devices/setups.ts'
import { backupsIn, verify } from '../store/backups.ts'
import { isEncrypted } from '../store/connect.ts'
import { backupsFolder, databaseFile } from '../store/folder.ts'
import { MIGRATIONS } from './migrations/all.ts'
import type { StartOptions } from './options.ts'

export type DoctorOptions = Pick<StartOptions, 'data' | 'demo' | 'lang' | 'scanner' | 'cardReader'>

export interface Finding {
  readonly topic: 'data' | 'port' | 'device'
  readonly isFine: boolean
  readonly text: string
}

/** Only Electron can print a page, but the spooler can say whether the printer is there. */
const OFFICE = {
  printers: () => spoolerOf(process.platform).queues(),
  print: () => Promise.resolve(false)
}

async function tryOpening(setup: DeviceSetup): Promise<PortState> {
  try {
    const channel = await openChannel(
      setup,
      { onData: () => undefined, onLost: () => undefined },
      OFFICE
    )
    await channel.close()
    return { status: 'online' }
  } catch (error) {
    return offlineBy(error)
  }
}

async function deviceFinding(voice: Voice, setup: DeviceSetup): Promise<Finding> {
  const remedy = remedyText(voice, { setup, isTemporary: false, state: await tryOpening(setup) })
  const ready = `${voice.t(`device.${setup.kind}`)}: ${voice.t('device.online')} (${setup.path})`
  return { topic: 'device', isFine: !remedy, text: remedy ?? ready }
}

async function portFindings({ t }: Voice): Promise<Finding[]> {
  const ports = await findPorts()
  const texts = ports.map(({ path, description }) =>
    `${t('devices.port')}: ${path} ${description}`.trim()
  )
  return (texts.length > 0 ? texts : [t('devices.noPorts')]).map((text) => ({
    topic: 'port',
    isFine: true,
    text
  }))
}

function soundnessOf(
  voice: Voice,
  file: string,
  passphrase: string
): Pick<Finding, 'isFine' | 'text'> {
  if (!existsSync(file)) return { isFine: true, text: voice.t('safety.noData') }
  if (isEncrypted(file) && !passphrase)
    return { isFine: true, text: voice.t('refusal.data-locked') }
  try {
    verify(file, passphrase, MIGRATIONS.length)
    return { isFine: true, text: voice.t('safety.sound') }
  } catch (error) {
    return { isFine: false, text: refusalText(voice, refusalOf(error)) }
  }
}

function dataFindings(voice: Voice, file: string, passphrase: string): Finding[] {
  const { isFine, text } = soundnessOf(voice, file, passphrase)
  const [newest] = backupsIn(backupsFolder(file))
  const backup = newest
    ? voice.t('safety.lastBackup', { time: formatInstant(newest.at) })
    : voice.t('safety.noBackups')
  return [
    { topic: 'data', isFine, text: `${file}: ${text}` },
    { topic: 'data', isFine: true, text: backup }
  ]
}

export async function examine(options: DoctorOptions, passphrase: string): Promise<Finding[]> {
  const voice = voiceOf(options.lang ?? 'en')
  const file = databaseFile(options.data, options.demo ?? false)
  const findings = [...dataFindings(voice, file, passphrase), ...(await portFindings(voice))]
  const stored = loadSetups(setupsFile(options.data, options.demo ?? false))
  for (const setup of [...setupsNamed(options), ...stored])
    findings.push(await deviceFinding(voice, setup))
  return findings
}
