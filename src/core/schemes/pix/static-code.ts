import { crc16 } from '../../arithmetic/crc16.ts'
import { writeField } from './fields.ts'

export const PIX_DOMAIN = 'br.gov.bcb.pix'
export const CRC_HEAD = '6304'

export interface PixPayee {
  /** At most 77 ASCII characters. */
  readonly key: string
  readonly name: string
  readonly city: string
  /** Left out, the payer types the amount. */
  readonly centavos?: number
  /** Letters and digits, which the payee's statement shows. */
  readonly reference?: string
}

function ascii(text: string, longest: number): string {
  return text
    .normalize('NFKD')
    .replace(/[^ -~]/g, '')
    .trim()
    .slice(0, longest)
    .trim()
}

/** The text of a static Pix QR code. Name and city lose their accents, and are cut to fit. */
export function pixCode({ key, name, city, centavos, reference = '' }: PixPayee): string {
  const body = [
    writeField('00', '01'),
    writeField('26', writeField('00', PIX_DOMAIN) + writeField('01', key)),
    writeField('52', '0000'),
    writeField('53', '986'),
    centavos ? writeField('54', (centavos / 100).toFixed(2)) : '',
    writeField('58', 'BR'),
    writeField('59', ascii(name, 25) || '-'),
    writeField('60', ascii(city, 15) || '-'),
    writeField('62', writeField('05', reference.replace(/[^a-z\d]/gi, '').slice(0, 25) || '***')),
    CRC_HEAD
  ].join('')
  return body + crc16(body)
}
