import { tick } from 'svelte'
import type { PrintJob, Printout } from '../../shared/printout.ts'
import { toast } from '../ui/feedback/toast.svelte.ts'
import { t } from './station.svelte.ts'

let onPaper = $state.raw<Printout>()

export function printoutForDialog(): Printout | undefined {
  return onPaper
}

export function forgetPrintout(): void {
  onPaper = undefined
}

/** Finishes a request to print: what no receipt printer took goes to the system's print dialog. */
export async function finishPrinting(asked: Promise<PrintJob | undefined>): Promise<void> {
  const job = await asked
  if (job?.isSent) toast('good', t('devices.sent'))
  if (!job || job.isSent) return
  onPaper = job.printout
  await tick()
  window.print()
}
