// Does what a new user does: `npm start` on a bare clone, or the command that is named. It passes once the demo answers.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'

const command = process.argv[2] ?? 'npm start --'
const data = mkdtempSync(join(tmpdir(), 'confere-first-start-'))
const isWindows = process.platform === 'win32'
const kiosk = spawn(`${command} --demo --no-open --data "${data}"`, {
  shell: true,
  detached: !isWindows,
  stdio: ['ignore', 'pipe', 'inherit']
})

let address
for await (const line of createInterface(kiosk.stdout)) {
  address = /^http:\/\/127\S+/.exec(line)?.[0]
  if (address) break
}
if (!address) throw new Error(`${command} ended without opening the kiosk`)

const page = await fetch(address)
// The demo's database has something in it only if the SQLite addon has loaded.
const isUp = page.ok && statSync(join(data, 'demo.db')).size > 0
if (isWindows) spawnSync('taskkill', ['/pid', String(kiosk.pid), '/t', '/f'])
else process.kill(-kiosk.pid)
await once(kiosk, 'exit')
console.log(isUp ? `Confere started on ${process.version}.` : 'Confere did not come up whole.')
process.exit(isUp ? 0 : 1)
