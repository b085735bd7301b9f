/** Works out how a text file's letters are written. It never guesses between two likely code pages. */
import { isUtf8 } from 'node:buffer'
import { refused } from '../base/refused.ts'

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252'

const SAMPLE_BYTES = 1 << 20

/** Without a mark, UTF-16 shows by the zero beside each plain letter. */
function utf16Of(bytes: Buffer): Encoding | undefined {
  const head = bytes.subarray(0, 200)
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length
  if (bytes[0] === 0xff && bytes[1] === 0xfe && (bytes[2] !== 0 || bytes[3] !== 0)) return 'utf16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be'
  if (zerosAt(1) > head.length / 4 && zerosAt(0) === 0) return 'utf16le'
  return zerosAt(0) > head.length / 4 && zerosAt(1) === 0 ? 'utf16be' : undefined
}

/** An old Mac's or DOS's accents fall where Windows-1252 has daggers and carons, or nothing. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|[a-z][\x82-\x84\x86-\x8c\x8e\x98\x9b\x9f\xc6]/
/** Cyrillic, Greek or Chinese in a code page of its own. No Latin word has so many accents in a row. */
const OTHER_SCRIPT = /[\xc0-\xff][\xa1-\xff]{5}/
/** An accent in UTF-8, in a file that is not all UTF-8. */
const STRAY_UTF8 = /^\xef\xbb\xbf|\xc3[\xa0-\xbc]/

export function encodingOf(bytes: Buffer): Encoding {
  const utf16 = utf16Of(bytes)
  if (utf16) return utf16
  if (bytes.subarray(0, 4096).includes(0)) throw refused('notATable')
  if (isUtf8(bytes)) return 'utf8'
  for (let at = 0; at < bytes.length; at += SAMPLE_BYTES) {
    const sample = bytes.toString('latin1', at, at + SAMPLE_BYTES + 1)
    if ([OTHER_CODE_PAGE, OTHER_SCRIPT, STRAY_UTF8].some((sign) => sign.test(sample)))
      throw refused('unknownEncoding')
  }
  return 'windows-1252'
}
