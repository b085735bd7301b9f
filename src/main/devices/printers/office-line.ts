import { LineFailure, type Line } from '../line.ts'
import type { PagePrinting } from './page-printing.ts'

/** An office printer takes pages from the host, and no bytes. Its line only shows whether it is there. */
export async function openOfficeLine(pages: PagePrinting | undefined, name: string): Promise<Line> {
  if (!pages) throw new LineFailure('needs-electron')
  if (!(await pages.printers()).includes(name)) throw new LineFailure('no-queue')
  return {
    write: () => Promise.reject(new LineFailure('not-taken')),
    close: () => Promise.resolve(),
    isOneWay: true
  }
}
