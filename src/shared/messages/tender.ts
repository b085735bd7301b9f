import type { Section } from './section.ts'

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
