// Installs the dependencies. It runs before anything is installed, so it uses Node alone, and runs on Node 20.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { resolve, sep } from 'node:path'
import { saying } from '../bin/waiting.js'

export const INSTALLED = 'node_modules/.package-lock.json'
const TRIES = 4

/** Every addon comes ready built, so no script need run, and no Python or compiler is wanted. */
const FLAGS =
  '--ignore-scripts --include=dev --include=optional --no-audit --no-fund --loglevel=error'

const NETWORK =
  /^(ECONN\w+|ETIMEDOUT|E\w*TIMEOUT|ERR_SOCKET_TIMEOUT|EAI_AGAIN|ENOTFOUND|E(NET|HOST)UNREACH|EPIPE|E408|E429|E5\d\d)$/

const REMEDIES = [
  [
    NETWORK,
    'The package registry could not be reached. Check the connection, and any proxy (`npm config get proxy`).'
  ],
  [/^(ENOSPC|EDQUOT)$/, 'The disk is full. Free about 1 GB.'],
  [
    /^(EACCES|EPERM|EBUSY|EROFS)$/,
    'A file here could not be written. Close any Confere that runs from this folder, and check that the folder is yours.'
  ],
  [
    /CERT|SIGNATURE/,
    'The registry’s certificate was refused. Check this computer’s clock; behind a proxy that inspects traffic, name its certificate in NODE_EXTRA_CA_CERTS.'
  ],
  [
    /^E40[1347]$|^ETARGET$/,
    'The registry refused a package. Check `npm config get registry`, and your login to it.'
  ],
  [
    /^EINTEGRITY$/,
    'A package is not what the lock file says. Run `npm cache verify`, and check the registry.'
  ],
  [
    /^(EUSAGE|ELOCKVERIFY)$/,
    'package.json and package-lock.json disagree. Restore them, or run `npm install`.'
  ]
]

/** `npm ci` first deletes node_modules, which Windows refuses while the Node in it is running. */
export function installCommand(platform, node, folder) {
  const isOwnNode = node.toLowerCase().startsWith(folder.toLowerCase())
  return platform === 'win32' && isOwnNode ? 'install --no-save' : 'ci'
}

/** Gives npm's code for the failure, if it failed. */
async function npmFailure() {
  const command = installCommand(process.platform, process.execPath, resolve('node_modules') + sep)
  // The output goes to standard error, which leaves standard output to the kiosk's address.
  const npm = spawn(`npm ${command} ${FLAGS}`, { shell: true, stdio: ['ignore', 2, 'pipe'] })
  let said = ''
  npm.stderr.on('data', (text) => (said += text)).pipe(process.stderr)
  const [status] = await once(npm, 'close')
  return status === 0 ? undefined : (/npm (?:error|ERR!) code (\S+)/.exec(said)?.[1] ?? 'unknown')
}

/** npm passes over an optional package that it could not download, though it may be the bundler's binary. */
function lostPackages() {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const libc = process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl'
  const isFor = (wanted, ours) => [wanted].flat().includes(ours)
  return Object.entries(packages)
    .filter(([, { os, cpu }]) => isFor(os, process.platform) && isFor(cpu, process.arch))
    .filter(([path, each]) => isFor(each.libc ?? (path.endsWith('musl') ? 'musl' : libc), libc))
    .map(([path]) => path)
    .filter((path) => !existsSync(path))
}

/** npm gives up on a download that is cut off midway, and keeps the finished ones for the next try. */
export async function install() {
  for (let attempt = 1; ; attempt++) {
    const again = attempt > 1 ? ` again, try ${attempt} of ${TRIES}` : ''
    const code = await saying(`Downloading and unpacking the dependencies${again}`, npmFailure())
    const lost = code ? [] : lostPackages()
    if (!code && lost.length === 0) return undefined
    // Or the next run would take a half-made install for a whole one.
    rmSync(INSTALLED, { force: true })
    if (attempt < TRIES && (!code || NETWORK.test(code))) continue
    if (!code) return `${lost.join(', ')} could not be downloaded. Check the connection.`
    return REMEDIES.find(([codes]) => codes.test(code))?.[1] ?? 'The cause is in the lines above.'
  }
}
