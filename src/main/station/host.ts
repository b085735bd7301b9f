import type { PagePrinting } from '../devices/printers/page-printing.ts'

/** What only some hosts can do for the station. */
export interface Host {
  /** The program and first arguments that start this host again. */
  readonly command?: readonly string[]
  readonly pages?: PagePrinting
}
