// Opens the demo shop at two lanes, on a PostgreSQL of its own. All of it is deleted when both are closed.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { removeFolder, scratchFolder } from '../test/support/folders.ts'
import { ROOT, runMain } from '../test/support/main-process.ts'
import { startPostgres } from '../test/support/postgres.ts'

const folder = scratchFolder()
const [first, second] = ['lane-1', 'lane-2'].map((name) => join(folder, name))
const commandAt = (data, ...args) => [
  join(ROOT, 'bin/confere.js'),
  ...args,
  '--demo',
  '--data',
  data
]

console.error('Starting PostgreSQL, and sharing the demo shop…')
const postgres = await startPostgres()
const env = { ...process.env, CONFERE_SERVER_URL: (await postgres.newDatabase()).url }
const run = (...command) =>
  execFileSync(process.execPath, commandAt(...command), { env, encoding: 'utf8', stdio: 'pipe' })

await (await runMain(['--demo', '--data', first])).stop()
run(first, 'share')
run(second, 'join', run(first, 'invite').trim())

const lanes = [first, second].map((data) =>
  spawn(process.execPath, commandAt(data, 'start', ...process.argv.slice(2)), { stdio: 'inherit' })
)
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => lanes.forEach((lane) => lane.kill()))
await Promise.all(lanes.map((lane) => once(lane, 'exit')))
postgres.stop()
removeFolder(folder)
