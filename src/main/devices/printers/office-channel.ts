import { ChannelFailure, type Channel } from '../channel.ts'
import type { PagePrinting } from './page-printing.ts'

/** An office printer takes pages from the host, and no bytes. Its line only shows whether it is there. */
export async function openOfficeChannel(
  pages: PagePrinting | undefined,
  name: string
): Promise<Channel> {
  if (!pages) throw new ChannelFailure('needs-electron')
  if (!(await pages.printers()).includes(name)) throw new ChannelFailure('no-queue')
  return {
    write: () => Promise.reject(new ChannelFailure('not-taken')),
    close: () => Promise.resolve(),
    isOneWay: true
  }
}
