/** What `confere doctor` looks at. It changes nothing, and is safe beside a running kiosk. */
import type { DeviceSetup, PortState } from '../shared/devices.ts'
import { remedyText } from '../shared/messages/device-wording.ts'
import { voiceOf, type Voice } from '../shared/messages/translate.ts'
import { findPorts } from './devices/find-ports.ts'
import { offlineBy, openLine } from './devices/port.ts'
import { loadSetups, setupsFile, setupsNamed } from './devices/setups.ts'
import type { StartOptions } from './options.ts'

export type DoctorOptions = Pick<StartOptions, 'data' | 'demo' | 'lang' | 'scanner' | 'cardReader'>

export interface Finding {
  readonly topic: 'data' | 'port' | 'device'
  readonly isFine: boolean
  readonly text: string
}

async function tryOpening(setup: DeviceSetup): Promise<PortState> {
  try {
    const line = await openLine(setup, { onData: () => undefined, onLost: () => undefined })
    await line.close()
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

export async function examine(options: DoctorOptions): Promise<Finding[]> {
  const voice = voiceOf(options.lang ?? 'en')
  const findings = await portFindings(voice)
  const stored = loadSetups(setupsFile(options.data, options.demo ?? false))
  for (const setup of [...setupsNamed(options), ...stored])
    findings.push(await deviceFinding(voice, setup))
  return findings
}
