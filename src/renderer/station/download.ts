import { toast } from '../ui/feedback/toast.svelte.ts'
import { on } from './link.svelte.ts'
import { t } from './station.svelte.ts'

on('download', ({ path, isSaved }) =>
  toast(isSaved ? 'good' : 'bad', t(isSaved ? 'files.savedAs' : 'files.notSaved', { path }))
)

/** Hands a file to the user, by whatever way their host saves downloads. */
export function download(name: string, parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts, { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Long enough for somebody to choose a folder.
  setTimeout(() => URL.revokeObjectURL(href), 10 * 60 * 1000)
}
