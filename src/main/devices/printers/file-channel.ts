/** A USB printer through Linux's own driver, as /dev/usb/lp0. Closing the file drops what it has not sent. */
import { constants } from 'node:fs'
import { open, readdir, type FileHandle } from 'node:fs/promises'
import { setTimeout as pause } from 'node:timers/promises'
import type { PortProblem } from '../../../shared/devices/devices.ts'
import { ChannelFailure, type Channel, type ChannelListener } from '../channel.ts'

const FOLDER = '/dev/usb'
const LOOK_EVERY_MS = 10

const PROBLEMS: Record<string, PortProblem> = {
  ENOENT: 'missing',
  ENODEV: 'missing',
  EACCES: 'printer-permission',
  EBUSY: 'in-use'
}

export async function printerFiles(): Promise<string[]> {
  const names = await readdir(FOLDER).catch(() => [])
  return names.filter((name) => /^lp\d+$/.test(name)).map((name) => `${FOLDER}/${name}`)
}

async function openDevice(path: string): Promise<FileHandle> {
  const { O_RDWR, O_NONBLOCK, O_NOCTTY } = constants
  const file = await open(path, O_RDWR | O_NONBLOCK | O_NOCTTY).catch((error: unknown) => {
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new ChannelFailure(PROBLEMS[code] ?? 'failed', message)
  })
  if ((await file.stat()).isCharacterDevice()) return file
  await file.close()
  throw new ChannelFailure('missing')
}

/** How many bytes were taken, once the driver is ready for them. It fails once the file is closed. */
async function writeSome(file: FileHandle, bytes: Uint8Array, from: number): Promise<number> {
  for (;;) {
    try {
      return (await file.write(bytes, from, bytes.length - from)).bytesWritten
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      await pause(LOOK_EVERY_MS)
    }
  }
}

export async function openFileChannel(path: string, listener: ChannelListener): Promise<Channel> {
  const file = await openDevice(path)
  // Nothing to read is an error here, and so is a printer that never answers.
  const listening = setInterval(() => {
    file.read(Buffer.alloc(64), 0, 64, null).then(
      ({ buffer, bytesRead }) => listener.onData(buffer.subarray(0, bytesRead)),
      () => undefined
    )
  }, LOOK_EVERY_MS)
  return {
    async write(bytes) {
      for (let sent = 0; sent < bytes.length;) sent += await writeSome(file, bytes, sent)
      // The driver takes bytes before it sends them, and takes even none only when it has.
      await writeSome(file, bytes, bytes.length)
    },
    close() {
      clearInterval(listening)
      return file.close().catch(() => undefined)
    }
  }
}
