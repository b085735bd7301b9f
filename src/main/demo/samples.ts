/** What the demo's panel sends: the bytes that a scanner or a card reader would. */
import { boleto, cpf, ean13, gtin } from '../../core/index.ts'
import type { DemoSample } from '../../shared/office/calls/station.ts'
import type { Transmission } from '../devices/devices.ts'
import { PACKAGED } from './catalogue.ts'
import { numberFor, valueOf } from './numbers.ts'

const PATIENT = 'João Pedro Nogueira'

/** Swaps the first neighbours, from the middle on, whose swap the check digit notices. */
function mistyped(number: string, isValid: (text: string) => boolean, at = 5): string {
  const swapped =
    number.slice(0, at) + number.charAt(at + 1) + number.charAt(at) + number.slice(at + 2)
  return isValid(swapped) ? mistyped(number, isValid, at + 1) : swapped
}

/** Steps across the aisles, starting with the coffee. */
function barcode(turn: number): string {
  return valueOf(gtin.complete(PACKAGED[(turn * 7) % PACKAGED.length]?.[0] ?? ''))
}

const SAMPLES: Record<DemoSample, (turn: number) => string> = {
  item: barcode,
  mistypedItem: (turn) => mistyped(barcode(turn), gtin.isValid),
  unknownItem: () => ean13.generate({ variant: 'BR' }),
  scaleLabel: () => '2014900002840',
  swipe: () =>
    '%B4111111111111111^SILVA/MARIA^39122010000000000?;4111111111111111=39122010000000000?',
  badSwipe: () => '%E?;E?',
  patientOnFile: () => numberFor(PATIENT, cpf),
  boleto: () => boleto.generate({ variant: 'bank' }),
  newId: () => cpf.generate(),
  mistypedId: () => mistyped(numberFor(PATIENT, cpf), cpf.isValid)
}

const turns = new Map<DemoSample, number>()

export function nextSample(sample: DemoSample): Transmission {
  const turn = turns.get(sample) ?? 0
  turns.set(sample, turn + 1)
  const from = sample === 'swipe' || sample === 'badSwipe' ? 'card-reader' : 'scanner'
  return { from, bytes: Buffer.from(`${SAMPLES[sample](turn)}\r\n`, 'latin1') }
}
