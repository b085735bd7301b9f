import type { Section } from '../../messages/section.ts'

export const fhir = {
  title: { en: 'FHIR server', pt: 'Servidor FHIR', id: 'Server FHIR' },
  url: { en: 'Its address', pt: 'Endereço', id: 'Alamatnya' },
  urlHint: {
    en: 'New and changed patients, and arrivals, are sent there. Empty, nothing is.',
    pt: 'Pacientes novos e alterados, e as chegadas, são enviados para lá. Em branco, nada é.',
    id: 'Pasien baru dan yang berubah, serta kedatangan, dikirim ke sana. Jika kosong, tidak ada.'
  },
  token: { en: 'Bearer token', pt: 'Token de acesso', id: 'Token akses' },
  tokenKept: {
    en: 'One is kept. Leave this empty to go on with it.',
    pt: 'Há um guardado. Deixe em branco para mantê-lo.',
    id: 'Sudah ada yang tersimpan. Kosongkan untuk tetap memakainya.'
  },
  authority: {
    en: 'Its own certificate authority',
    pt: 'Autoridade certificadora própria',
    id: 'Otoritas sertifikat sendiri'
  },
  waiting: {
    en: '{waiting, plural, =0 {Nothing is waiting to be sent.} one {# is waiting to be sent.} other {# are waiting to be sent.}}',
    pt: '{waiting, plural, =0 {Nada aguarda envio.} one {# aguarda envio.} other {# aguardam envio.}}',
    id: '{waiting, plural, =0 {Tidak ada yang menunggu dikirim.} other {# menunggu dikirim.}}'
  },
  sendNow: { en: 'Send now', pt: 'Enviar agora', id: 'Kirim sekarang' }
} as const satisfies Section
