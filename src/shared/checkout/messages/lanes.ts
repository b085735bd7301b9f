import type { Section } from '../../messages/section.ts'

export const clash = {
  barcode: {
    en: 'Two items have one barcode',
    pt: 'Dois itens têm o mesmo código de barras',
    id: 'Dua barang punya satu kode batang'
  },
  plu: {
    en: 'Two items have one PLU',
    pt: 'Dois itens têm o mesmo PLU',
    id: 'Dua barang punya satu PLU'
  },
  receiptNumber: {
    en: 'Two receipts have one number',
    pt: 'Dois recibos têm o mesmo número',
    id: 'Dua struk bernomor sama'
  },
  refundedTwice: {
    en: 'A sale was refunded or corrected at two lanes',
    pt: 'Uma venda foi devolvida ou corrigida em duas estações',
    id: 'Satu penjualan dikembalikan atau dikoreksi di dua jalur'
  },
  noteSeries: {
    en: 'Two stations issue notes in one series',
    pt: 'Dois caixas emitem notas na mesma série',
    id: 'Dua stasiun menerbitkan nota dalam satu seri'
  },
  invoiceTwice: {
    en: 'A supplier’s invoice was received twice',
    pt: 'Uma nota de fornecedor deu entrada duas vezes',
    id: 'Faktur pemasok diterima dua kali'
  },
  twoNotes: {
    en: 'One sale has two fiscal notes',
    pt: 'Uma venda tem duas notas fiscais',
    id: 'Satu penjualan memiliki dua nota fiskal'
  }
} as const satisfies Section

export const remedy = {
  barcode: {
    en: 'The first rings at every lane, until you choose.',
    pt: 'O primeiro é o que passa em todas as estações, até você escolher.',
    id: 'Yang pertama dipakai di semua jalur, sampai Anda memilih.'
  },
  plu: {
    en: 'The first rings at every lane, until you choose.',
    pt: 'O primeiro é o que passa em todas as estações, até você escolher.',
    id: 'Yang pertama dipakai di semua jalur, sampai Anda memilih.'
  },
  receiptNumber: {
    en: 'A copy of a station gave it out again. Both sales are kept, and a search shows both.',
    pt: 'A cópia de uma estação o repetiu. As duas vendas são mantidas, e a busca mostra ambas.',
    id: 'Salinan sebuah stasiun mengulanginya. Kedua penjualan disimpan, dan pencarian menampilkan keduanya.'
  },
  refundedTwice: {
    en: 'Both are kept, since the money has gone. Look the receipts up, and count the item’s stock.',
    pt: 'As duas ficam registradas, pois o dinheiro saiu. Consulte os recibos e conte o estoque do item.',
    id: 'Keduanya disimpan, karena uangnya sudah keluar. Periksa struknya, dan hitung stok barangnya.'
  },
  noteSeries: {
    en: 'Give one of them another, under Fiscal at that station.',
    pt: 'Dê outra série a um deles, em Fiscal naquele caixa.',
    id: 'Beri salah satunya seri lain, di Fiskal pada stasiun itu.'
  },
  invoiceTwice: {
    en: 'Its goods are in the stock twice. Count those shelves.',
    pt: 'Os produtos entraram duas vezes no estoque. Conte essas prateleiras.',
    id: 'Barangnya masuk stok dua kali. Hitung rak-rak itu.'
  },
  twoNotes: {
    en: 'The later one is cancelled by itself.',
    pt: 'A mais recente é cancelada automaticamente.',
    id: 'Yang lebih baru dibatalkan dengan sendirinya.'
  }
} as const satisfies Section
