/**
 * Whether another program has a port, found without opening it. On Linux and macOS even an open that
 * is refused changes the line settings under whoever holds it. Windows refuses a second open harmlessly.
 */
import { execFile } from 'node:child_process'
import { readdir, readFile, readlink, realpath, stat } from 'node:fs/promises'
import { basename } from 'node:path'

const LSOF_MS = 3000

/** serialport's own kind of lock, which Linux lists whoever holds it. */
async function isLocked(path: string): Promise<boolean> {
  const [{ dev, ino }, locks] = await Promise.all([stat(path), readFile('/proc/locks', 'utf8')])
  const device = [dev >> 8, dev & 0xff].map((part) => part.toString(16).padStart(2, '0'))
  return locks.includes(` ${device.join(':')}:${ino} `)
}

/** The older kind: a file that names the process. */
async function hasLockFile(path: string): Promise<boolean> {
  const pid = Number(await readFile(`/run/lock/LCK..${basename(await realpath(path))}`, 'latin1'))
  return (await stat(`/proc/${pid}`)).isDirectory()
}

async function filesOf(pid: string): Promise<string[]> {
  const handles = await readdir(`/proc/${pid}/fd`).catch(() => [])
  return Promise.all(handles.map((handle) => readlink(`/proc/${pid}/fd/${handle}`).catch(() => '')))
}

/** Many programs take no lock at all. The one that makes a virtual port holds it open too, and is no user of it. */
async function isOpenOnLinux(path: string): Promise<boolean> {
  const port = await realpath(path)
  const pids = (await readdir('/proc')).filter((name) => /^\d+$/.test(name))
  const holders = (await Promise.all(pids.map(filesOf))).filter((files) => files.includes(port))
  return holders.some(
    (files) => !port.startsWith('/dev/pts/') || !files.some((file) => file.endsWith('/ptmx'))
  )
}

function isOpenOnMac(path: string): Promise<boolean> {
  const twins = [
    ...new Set([path, path.replace('/dev/cu.', '/dev/tty.'), path.replace('/dev/tty.', '/dev/cu.')])
  ]
  return new Promise((resolve) => {
    execFile('/usr/sbin/lsof', ['-t', '--', ...twins], { timeout: LSOF_MS }, (_error, pids) =>
      resolve(/\d/.test(pids))
    )
  })
}

type Sign = (path: string) => Promise<boolean>

/** A port that somebody chose is left alone only if it is locked. A search leaves any that is open. */
export function signsOfUse(platform: NodeJS.Platform, isSearch: boolean): Sign[] {
  if (platform === 'win32') return []
  if (platform === 'darwin') return [isOpenOnMac]
  return [isLocked, hasLockFile, ...(isSearch ? [isOpenOnLinux] : [])]
}

export async function isInUse(path: string, isSearch = false): Promise<boolean> {
  const signs = signsOfUse(process.platform, isSearch).map((sign) => sign(path).catch(() => false))
  return (await Promise.all(signs)).includes(true)
}
