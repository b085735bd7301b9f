import type { Section } from '../../messages/section.ts'

export const offer = {
  price: { en: 'Special price {price}', pt: 'Oferta por {price}', id: 'Harga spesial {price}' },
  'for-price-of': {
    en: '{count} for the price of {paid}',
    pt: 'Leve {count}, pague {paid}',
    id: 'Beli {count}, bayar {paid}'
  },
  'for-sum': {
    en: '{count} for {price}',
    pt: '{count} por {price}',
    id: '{count} seharga {price}'
  },
  wholesale: {
    en: '{price} from {count}',
    pt: '{price} a partir de {count}',
    id: '{price} mulai {count}'
  },
  'rate-off': { en: '{rate} off', pt: '{rate} de desconto', id: 'Diskon {rate}' }
} as const satisfies Section

export const offers = {
  title: { en: 'Offers', pt: 'Ofertas', id: 'Promo' },
  add: { en: 'New offer', pt: 'Nova oferta', id: 'Promo baru' },
  search: {
    en: 'Item, category or offer',
    pt: 'Item, categoria ou oferta',
    id: 'Barang, kategori, atau promo'
  },
  none: { en: 'No offers yet', pt: 'Ainda sem ofertas', id: 'Belum ada promo' },
  noneHint: {
    en: 'An offer applies by itself at the till, and the customer gets the best.',
    pt: 'A oferta vale sozinha no caixa, e o cliente fica com a melhor.',
    id: 'Promo berlaku sendiri di kasir, dan pelanggan mendapat yang terbaik.'
  },
  kind: { en: 'Kind', pt: 'Tipo', id: 'Jenis' },
  price: { en: 'Special price', pt: 'Preço especial', id: 'Harga spesial' },
  'for-price-of': { en: '3 for 2', pt: 'Leve 3, pague 2', id: 'Beli 3, bayar 2' },
  'for-sum': { en: '3 for a sum', pt: 'Kit de 3', id: '3 satu harga' },
  wholesale: { en: 'Wholesale', pt: 'Atacado', id: 'Grosir' },
  item: { en: 'Item', pt: 'Item', id: 'Barang' },
  chooseItem: {
    en: 'Scan or choose the item',
    pt: 'Leia ou escolha o item',
    id: 'Pindai atau pilih barang'
  },
  count: { en: 'How many', pt: 'Leve', id: 'Berapa' },
  fromCount: { en: 'From how many', pt: 'A partir de quantos', id: 'Mulai berapa' },
  paid: { en: 'Paid for', pt: 'Pague', id: 'Dibayar' },
  sum: { en: 'Price of them all', pt: 'Preço do conjunto', id: 'Harga semuanya' },
  from: { en: 'First day', pt: 'Primeiro dia', id: 'Hari pertama' },
  through: { en: 'Last day', pt: 'Último dia', id: 'Hari terakhir' },
  name: { en: 'Name on receipts', pt: 'Nome no recibo', id: 'Nama di struk' },
  subject: { en: 'For', pt: 'Para', id: 'Untuk' },
  terms: { en: 'Offer', pt: 'Oferta', id: 'Promo' },
  days: { en: 'Days', pt: 'Dias', id: 'Hari' },
  since: { en: 'From {day}', pt: 'Desde {day}', id: 'Sejak {day}' },
  until: { en: '{name}, until {day}', pt: '{name}, até {day}', id: '{name}, sampai {day}' },
  live: { en: 'On now', pt: 'Em vigor', id: 'Berlaku' },
  coming: { en: 'Coming', pt: 'Em breve', id: 'Akan datang' },
  ended: { en: 'Ended', pt: 'Encerrada', id: 'Berakhir' },
  'rate-off': { en: '% off', pt: '% de desconto', id: 'Diskon %' }
} as const satisfies Section
