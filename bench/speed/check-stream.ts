/** Ten million lines through `confere check`, and the most memory that it takes. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { cpf } from '../../src/core/index.ts'
import { report } from '../report.ts'

const LINES = 10_000_000
const BATCH = 10_000
const TELL_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

const batch = Array.from(
  { length: BATCH },
  (_, seed) => `${cpf.generate({ seed })}${seed % 2 ? '' : '1'}\n`
).join('')
const began = performance.now()
const check = spawn(process.execPath, [
  '--import',
  TELL_PEAK,
  'bin/confere.js',
  'check',
  '--scheme=cpf',
  '--json'
])
Readable.from(Array.from({ length: LINES / BATCH }, () => batch)).pipe(check.stdin)

let answers = 0
let peak = ''
check.stdout.on('data', (bytes: Buffer) => {
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) answers++
})
check.stderr.on('data', (text) => (peak += text))
await once(check, 'close')

const megabytes = Number(peak) / 1024
report('confere check --scheme cpf --json', [
  {
    what: `${answers.toLocaleString('en')} lines`,
    measured: `${megabytes.toFixed(0)} MB at most, ${((performance.now() - began) / 1000).toFixed(0)} s`,
    target: '200 MB',
    isMet: megabytes < 200 && answers === LINES
  }
])
