/** CUPS, on Linux and macOS, by its own commands. Only the parts of their output that no language changes are read. */
import { execFile } from 'node:child_process'
import type { PortProblem, Trouble } from '../../../shared/devices/devices.ts'
import type { SpooledJob, Spooler } from './spooler.ts'

const COMMAND_MS = 5000
const STOPPED = '5'

/** CUPS's own limit, for a job that Confere has not lived to cancel. */
const CANCEL_AFTER_SECONDS = 20

const REASONS: readonly (readonly [RegExp, Trouble])[] = [
  [/(cover|door)-open/, 'cover-open'],
  [/media-(empty|needed)/, 'no-paper'],
  [/media-jam/, 'jammed']
]

function run(command: string, args: string[], input?: Uint8Array): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { timeout: COMMAND_MS }, (error, out, said) =>
      error ? reject(new Error(said.trim() || error.message)) : resolve(out)
    )
    child.stdin?.on('error', () => undefined).end(input)
  })
}

function faultIn(options: string): PortProblem | Trouble | undefined {
  const valueOf = (name: string): string | undefined =>
    new RegExp(`(?:^| )${name}=(\\S*)`).exec(options)?.[1]
  if (valueOf('printer-state') === undefined) return 'no-queue'
  if (valueOf('printer-state') === STOPPED || valueOf('printer-is-accepting-jobs') === 'false')
    return 'queue-stopped'
  return REASONS.find(([reason]) => reason.test(valueOf('printer-state-reasons') ?? ''))?.[1]
}

async function submit(queue: string, bytes: Uint8Array): Promise<SpooledJob> {
  const options = ['raw', 'job-sheets=none', `job-cancel-after=${CANCEL_AFTER_SECONDS}`]
  const args = ['-d', queue, '-t', 'Confere', ...options.flatMap((option) => ['-o', option])]
  const said = await run('lp', args, bytes)
  const number = /-(\d+)\b/.exec(
    said.slice(said.toLowerCase().indexOf(queue.toLowerCase()) + queue.length)
  )?.[1]
  if (!number) throw new Error(said)
  return {
    isWaiting: async () => new RegExp(`^\\S+-${number}\\s`, 'm').test(await run('lpstat', ['-o'])),
    cancel: () => run('cancel', [number])
  }
}

export const cups: Spooler = {
  queues: async () => (await run('lpstat', ['-e'])).split('\n').filter(Boolean),
  faultOf: async (queue) => faultIn(await run('lpoptions', ['-p', queue]).catch(() => '')),
  submit
}
