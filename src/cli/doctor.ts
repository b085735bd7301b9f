import { Command } from 'commander'
import { dataOption, languageOption, withDeviceOptions } from '../main/options.ts'
import type { DoctorOptions } from '../main/doctor.ts'
import { EXIT } from './exit.ts'

async function doctor(options: DoctorOptions & { json?: boolean }): Promise<void> {
  const { examine } = await import('../main/doctor.ts')
  const findings = await examine(options)
  for (const { topic, isFine, text } of findings) {
    console.log(
      options.json
        ? JSON.stringify({ topic, ok: isFine, text })
        : `${isFine ? 'ok  ' : 'FAIL'}  ${text}`
    )
  }
  if (findings.some(({ isFine }) => !isFine)) process.exitCode = EXIT.refused
}

export function doctorCommand(): Command {
  return withDeviceOptions(new Command('doctor'))
    .description('report on the data, the ports and each device, with the remedy for any fault')
    .addOption(dataOption())
    .option('--demo', 'look at the demo’s data and devices')
    .addOption(languageOption())
    .option('--json', 'print one JSON object on each line')
    .action(doctor)
}
