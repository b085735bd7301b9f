import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

/** Runs the built command line. */
export function confere(args: string[], input: string | Buffer = '', env = {}) {
  const launcher = join(import.meta.dirname, '../../bin/confere.js')
  const run = spawnSync(process.execPath, [launcher, ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, LC_ALL: 'en_NZ.UTF-8', ...env }
  })
  const lines = run.stdout.split(/\r?\n/).filter(Boolean)
  return { ...run, lines, json: () => lines.map((line) => JSON.parse(line)) }
}
