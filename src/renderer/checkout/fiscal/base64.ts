import { LARGEST_INVOICE } from '../../../shared/checkout/fiscal/invoice.ts'

/** For a file that is small enough to go to main in one call. Of a larger one, just enough for main to refuse. */
export async function base64Of(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.slice(0, LARGEST_INVOICE + 1).arrayBuffer())
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
}
