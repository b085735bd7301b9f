/** A queue keeps a job until its printer comes back, which would open a drawer late. So each is watched, and withdrawn. */
import { setTimeout as pause } from 'node:timers/promises'
import { ChannelFailure, type Channel } from '../channel.ts'
import { cups } from './cups.ts'
import type { SpooledJob, Spooler } from './spooler.ts'
import { winspool } from './winspool.ts'

const LOOK_EVERY_MS = 100

export function spoolerOf(platform: NodeJS.Platform): Spooler {
  return platform === 'win32' ? winspool : cups
}

export async function openQueueChannel(spooler: Spooler, queue: string): Promise<Channel> {
  const fault = await spooler.faultOf(queue)
  if (fault) throw new ChannelFailure(fault)
  let isClosed = false
  let underWay: Promise<SpooledJob> | undefined

  async function write(bytes: Uint8Array): Promise<void> {
    const job = await (underWay = spooler.submit(queue, bytes))
    while (!isClosed && (await job.isWaiting())) await pause(LOOK_EVERY_MS)
    if (isClosed) throw new ChannelFailure('not-taken')
    underWay = undefined
  }

  async function close(): Promise<void> {
    isClosed = true
    // It fails for a job that has gone by itself, which is as good.
    await underWay?.then((job) => job.cancel()).catch(() => undefined)
  }

  return { write, close, isOneWay: true }
}
