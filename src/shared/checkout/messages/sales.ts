import type { Section } from '../../messages/section.ts'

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
    en: 'The return is saved. To give back: {amount}.',
    pt: 'Devolução salva. A devolver: {amount}.',
    id: 'Retur tersimpan. Dikembalikan: {amount}.'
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
  },
  cancellation: { en: 'Cancellation', pt: 'Cancelamento', id: 'Pembatalan' },
  correction: { en: 'Correction', pt: 'Correção', id: 'Koreksi' },
  cancellationOf: {
    en: 'Cancellation of receipt {number}',
    pt: 'Cancelamento do recibo {number}',
    id: 'Pembatalan struk {number}'
  },
  correctionOf: {
    en: 'Correction of receipt {number}',
    pt: 'Correção do recibo {number}',
    id: 'Koreksi struk {number}'
  },
  followedBy: {
    en: '{what}: receipt {number}',
    pt: '{what}: recibo {number}',
    id: '{what}: struk {number}'
  },
  soldTo: { en: 'Sold to {buyer}', pt: 'Vendido a {buyer}', id: 'Dijual kepada {buyer}' },
  isCancelled: { en: 'CANCELLED', pt: 'CANCELADO', id: 'DIBATALKAN' },
  isRefunded: { en: 'REFUNDED', pt: 'DEVOLVIDO', id: 'DIRETUR' },
  isPartRefunded: { en: 'REFUNDED IN PART', pt: 'DEVOLVIDO EM PARTE', id: 'DIRETUR SEBAGIAN' },
  paidBy: { en: 'Paid by', pt: 'Pago com', id: 'Dibayar dengan' },
  rungAs: { en: 'Rung as', pt: 'Registrado como', id: 'Tercatat sebagai' },
  damaged: { en: 'Damaged', pt: 'Avariado', id: 'Rusak' },
  departs: {
    en: 'This is not how it was paid.',
    pt: 'Não foi assim que foi pago.',
    id: 'Ini bukan cara pembayarannya semula.'
  },
  asPaid: { en: 'The way it was paid', pt: 'Como foi pago', id: 'Sesuai cara bayar' },
  refundAnyway: {
    en: 'Refund {amount} anyway',
    pt: 'Devolver {amount} mesmo assim',
    id: 'Tetap kembalikan {amount}'
  },
  amend: { en: 'Amend', pt: 'Corrigir', id: 'Ralat' },
  correct: { en: 'Correct the tender', pt: 'Corrigir o pagamento', id: 'Koreksi cara bayar' },
  cancel: { en: 'Cancel the sale', pt: 'Cancelar a venda', id: 'Batalkan penjualan' },
  cancelHint: {
    en: 'Everything goes back into stock, and is refunded as it was paid.',
    pt: 'Tudo volta ao estoque e é devolvido como foi pago.',
    id: 'Semua kembali ke stok dan dikembalikan sesuai cara bayar.'
  },
  cancelled: {
    en: 'The sale is cancelled. To give back: {amount}.',
    pt: 'Venda cancelada. A devolver: {amount}.',
    id: 'Penjualan dibatalkan. Dikembalikan: {amount}.'
  },
  corrected: {
    en: 'The tender is corrected.',
    pt: 'A forma de pagamento foi corrigida.',
    id: 'Cara bayar sudah dikoreksi.'
  },
  outOfStep: {
    en: 'This lane is not in step, so another may have refunded this already.',
    pt: 'Esta estação não está em dia, e outra pode já ter feito esta devolução.',
    id: 'Jalur ini tidak selaras, jadi jalur lain mungkin sudah mengembalikannya.'
  },
  wasCancelled: { en: 'Cancelled', pt: 'Cancelada', id: 'Dibatalkan' }
} as const satisfies Section

export const tender = {
  cash: { en: 'Cash', pt: 'Dinheiro', id: 'Tunai' },
  card: { en: 'Card', pt: 'Cartão', id: 'Kartu' },
  pix: { en: 'Pix', pt: 'Pix', id: 'Pix' },
  debit: { en: 'Debit', pt: 'Débito', id: 'Debit' },
  credit: { en: 'Credit', pt: 'Crédito', id: 'Kredit' },
  'meal-voucher': { en: 'Meal voucher', pt: 'Vale-refeição', id: 'Voucer makan' },
  'food-voucher': { en: 'Food voucher', pt: 'Vale-alimentação', id: 'Voucer belanja' },
  eftpos: { en: 'EFTPOS', pt: 'EFTPOS', id: 'EFTPOS' },
  qris: { en: 'QRIS', pt: 'QRIS', id: 'QRIS' }
} as const satisfies Section
