import type { Section } from './section.ts'

export const sales = {
  copy: { en: 'COPY', pt: '2ª VIA', id: 'SALINAN' },
  returnOf: {
    en: 'Return against receipt {number}',
    pt: 'Devolução do recibo {number}',
    id: 'Retur atas struk {number}'
  },
  servedBy: { en: 'Served by {name}', pt: 'Atendido por {name}', id: 'Dilayani oleh {name}' },
  search: {
    en: 'Receipt number or date, or scan it',
    pt: 'Número ou data do recibo, ou leia-o',
    id: 'Nomor atau tanggal struk, atau pindai'
  },
  return: { en: 'Return', pt: 'Devolução', id: 'Retur' },
  takeReturn: { en: 'Take a return', pt: 'Devolver', id: 'Terima retur' },
  reprint: { en: 'Reprint', pt: 'Reimprimir', id: 'Cetak ulang' },
  refund: { en: 'Refund {amount}', pt: 'Devolver {amount}', id: 'Kembalikan {amount}' },
  refunded: {
    en: 'The return is saved. Give back {amount}.',
    pt: 'Devolução salva. Devolva {amount}.',
    id: 'Retur tersimpan. Kembalikan {amount}.'
  },
  refundBy: { en: 'Refund by', pt: 'Devolver em', id: 'Dikembalikan lewat' },
  all: { en: 'Everything', pt: 'Tudo', id: 'Semua' },
  upTo: {
    en: 'How much comes back? Bought: {terms}',
    pt: 'Quanto volta? Comprado: {terms}',
    id: 'Berapa yang kembali? Dibeli: {terms}'
  },
  notOnReceipt: {
    en: 'That code is for no unit left on this receipt. Type a weight in its box.',
    pt: 'Esse código não é de uma unidade que resta neste recibo. Digite pesos no campo do item.',
    id: 'Kode itu bukan satuan yang tersisa di struk ini. Ketik berat di kotaknya.'
  }
} as const satisfies Section
