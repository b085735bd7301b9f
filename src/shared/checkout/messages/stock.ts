import type { Section } from '../../messages/section.ts'

export const stock = {
  title: { en: 'Stock', pt: 'Estoque', id: 'Stok' },
  delivery: { en: 'Delivery', pt: 'Entrega', id: 'Kiriman' },
  count: { en: 'Count', pt: 'Contagem', id: 'Hitung' },
  'write-off': { en: 'Write-off', pt: 'Baixa', id: 'Rusak/hilang' },
  expired: { en: 'Expired', pt: 'Vencido', id: 'Kedaluwarsa' },
  damaged: { en: 'Damaged', pt: 'Avariado', id: 'Rusak' },
  lost: { en: 'Lost or stolen', pt: 'Perda ou furto', id: 'Hilang atau dicuri' },
  'own-use': { en: 'Own use', pt: 'Consumo próprio', id: 'Dipakai sendiri' },
  sheet: { en: 'Scanned so far', pt: 'Lidos até agora', id: 'Sudah dipindai' },
  'empty-delivery': {
    en: 'Scan what has come. A case counts as its units, and 12* before a scan adds twelve.',
    pt: 'Leia o que chegou. Uma caixa vale pelas unidades, e 12* antes da leitura soma doze.',
    id: 'Pindai yang datang. Dus dihitung sebanyak isinya, dan 12* sebelum memindai menambah dua belas.'
  },
  'empty-count': {
    en: 'Scan all that is on the shelf. What is sold meanwhile is allowed for.',
    pt: 'Leia tudo o que há na gôndola. O que for vendido enquanto isso é descontado.',
    id: 'Pindai semua yang ada di rak. Yang terjual sementara itu ikut diperhitungkan.'
  },
  'empty-write-off': {
    en: 'Scan what cannot be sold. The reason is asked for when you save.',
    pt: 'Leia o que não pode ser vendido. O motivo é pedido ao salvar.',
    id: 'Pindai yang tidak bisa dijual. Alasannya ditanyakan saat menyimpan.'
  },
  nothingYet: { en: 'Nothing scanned yet', pt: 'Nada lido ainda', id: 'Belum ada yang dipindai' },
  save: {
    en: '{count, plural, one {Save # item} other {Save # items}}',
    pt: '{count, plural, one {Salvar # item} other {Salvar # itens}}',
    id: '{count, plural, other {Simpan # barang}}'
  },
  saved: { en: 'The stock is saved.', pt: 'O estoque foi salvo.', id: 'Stok sudah disimpan.' },
  note: { en: 'Note', pt: 'Observação', id: 'Catatan' },
  noteHint: {
    en: 'Such as the supplier, or the invoice’s number.',
    pt: 'Como o fornecedor, ou o número da nota.',
    id: 'Misalnya pemasok, atau nomor faktur.'
  },
  noneLow: { en: 'Nothing is low', pt: 'Nada em falta', id: 'Tidak ada yang menipis' },
  noneLowHint: {
    en: 'An item is listed here once it is down to its minimum stock.',
    pt: 'Um item aparece aqui quando chega ao estoque mínimo.',
    id: 'Barang muncul di sini saat mencapai stok minimumnya.'
  },
  minimum: { en: 'Minimum {stock}', pt: 'Mínimo {stock}', id: 'Minimum {stock}' }
} as const satisfies Section
