/** A printout as the bytes that an ESC/POS printer takes. */
import ReceiptPrinterEncoder from '@point-of-sale/receipt-printer-encoder'
import { symbologyOf, type Block, type Printout } from '../../../shared/printout.ts'

/** Control characters would be commands. CP850 has Portuguese accents, but no macrons or curly quotes. */
function printable(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\u0304/g, '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]/gu, ' ')
    .replace(/→/g, '>')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[^ -~\u00a1-\u00ff]/gu, '?')
}

function addPair(
  encoder: ReceiptPrinterEncoder,
  block: Block & { kind: 'pair' },
  columns: number
): void {
  const figure = printable(block.figure)
  const width = Math.min(figure.length + 1, Math.floor(columns * 0.7))
  const layout = [
    { width: columns - width, align: 'left' },
    { width, align: 'right' }
  ] as const
  encoder
    .bold(block.bold ?? false)
    .table([...layout], [[printable(block.label), figure]])
    .bold(false)
}

function add(encoder: ReceiptPrinterEncoder, block: Block, columns: number): void {
  const isCentred = block.kind === 'barcode' || (block.kind === 'text' && block.style !== undefined)
  encoder.align(isCentred ? 'center' : 'left')
  if (block.kind === 'rule') encoder.line('-'.repeat(columns))
  else if (block.kind === 'sheet')
    for (const each of block.labels.flat()) add(encoder, each, columns)
  else if (block.kind === 'pair') addPair(encoder, block, columns)
  else if (block.kind === 'barcode') {
    encoder.barcode(block.value, symbologyOf(block.value), { height: 60, width: 1, text: true })
  } else {
    encoder
      .bold(block.style === 'heading' || block.style === 'huge')
      .size(block.style === 'huge' ? 2 : 1)
    encoder.line(printable(block.text)).size(1).bold(false)
  }
}

export function escposOf(printout: Printout, columns: number): Uint8Array {
  const encoder = new ReceiptPrinterEncoder({ language: 'esc-pos', columns, feedBeforeCut: 4 })
  encoder.initialize().codepage('cp850')
  for (const block of printout) add(encoder, block, columns)
  return encoder.cut().encode()
}
