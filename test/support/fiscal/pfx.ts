/** A1 certificates as OpenSSL writes them, from an authority of our own. */
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { removeFolder, scratchFolder } from '../folders.ts'

export const SHOP_CNPJ = '12ABC34501DE35'
export const PASSWORD = 'pão-de-açúcar'

export function makePfx({ taxNumber = SHOP_CNPJ, days = 365 } = {}) {
  const cwd = scratchFolder()
  const openssl = (args: string, ...more: string[]) =>
    execFileSync('openssl', [...args.split(' '), ...more], { cwd, stdio: 'pipe' })
  const exported = (options: string, password: string) =>
    openssl(
      `pkcs12 -export -inkey key -in crt -certfile ca ${options} -passout`,
      `pass:${password}`
    ).toString('base64')
  openssl('req -x509 -newkey rsa:2048 -nodes -subj /CN=Root -days 999 -keyout ca.key -out ca')
  openssl(
    `req -x509 -CA ca -CAkey ca.key -newkey rsa:2048 -nodes -days ${days} -keyout key -out crt -addext subjectAltName=otherName:2.16.76.1.3.3;OCTETSTRING:${taxNumber} -subj`,
    '/CN=MERCADO TESTE LTDA'
  )
  const made = {
    aes: exported('-keypbe AES-256-CBC', PASSWORD),
    rc2: exported('-legacy', PASSWORD),
    withoutKey: exported('-nokeys', PASSWORD),
    root: readFileSync(join(cwd, 'ca'), 'utf8'),
    key: readFileSync(join(cwd, 'key'), 'utf8')
  }
  removeFolder(cwd)
  return made
}

let usual: ReturnType<typeof makePfx> | undefined
export const usualPfx = () => (usual ??= makePfx())
