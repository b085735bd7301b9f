import type { Printout } from '../../../shared/printout.ts'

/** Prints a page through a printer's own driver, with no dialog. */
export interface PagePrinting {
  readonly printers: () => Promise<string[]>
  /** Whether the system took it. */
  readonly print: (printer: string, printout: Printout) => Promise<boolean>
}
