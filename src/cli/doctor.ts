import { existsSync } from 'node:fs'
import { examine, type DoctorOptions } from '../main/station/doctor.ts'
import { fileOf, passphraseFor } from './data.ts'
import { EXIT } from './exit.ts'

export async function doctor(options: DoctorOptions & { json?: boolean }): Promise<void> {
  // The devices can be looked at without a passphrase, so the want of one is no fault.
  const passphrase = existsSync(fileOf(options))
    ? await passphraseFor(fileOf(options)).catch(() => '')
    : ''
  const findings = await examine(options, passphrase)
  for (const { topic, isFine, text } of findings) {
    console.log(
      options.json
        ? JSON.stringify({ topic, ok: isFine, text })
        : `${isFine ? 'ok  ' : 'FAIL'}  ${text}`
    )
  }
  if (findings.some(({ isFine }) => !isFine)) process.exitCode = EXIT.refused
}
