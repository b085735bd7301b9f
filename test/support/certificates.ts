import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { folderForTest } from './station.ts'

export function selfSigned() {
  const cwd = folderForTest()
  const args =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1 -keyout key -out crt'
  expect(spawnSync('openssl', args.split(' '), { cwd }).status).toBe(0)
  const [key, certificate] = ['key', 'crt'].map((name) => readFileSync(join(cwd, name), 'utf8'))
  return { key: key!, certificate: certificate!, path: join(cwd, 'crt') }
}
