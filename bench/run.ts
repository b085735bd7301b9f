/** Runs the named benchmarks, or all of a folder's, each in a process of its own. */
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { basename, join } from 'node:path'

const [folder = '', ...named] = process.argv.slice(2)
const all = readdirSync(join(import.meta.dirname, folder)).map((file) => basename(file, '.ts'))

console.log(`${cpus().length} × ${cpus()[0]?.model.trim()}, Node ${process.version}`)
for (const name of named.length > 0 ? named : all) {
  if (!all.includes(name)) throw new Error(`There is no "${name}". Choose from: ${all.join(', ')}`)
  const file = join(import.meta.dirname, folder, `${name}.ts`)
  const { status } = spawnSync(process.execPath, ['--expose-gc', file], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
