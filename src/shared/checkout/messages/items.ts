import type { Section } from '../../messages/section.ts'

export const items = {
  plu: { en: 'PLU', pt: 'PLU', id: 'PLU' },
  search: { en: 'Name, barcode or PLU', pt: 'Nome, código ou PLU', id: 'Nama, kode, atau PLU' },
  none: { en: 'No items yet', pt: 'Nenhum item ainda', id: 'Belum ada barang' },
  noneHint: {
    en: 'Add one in the catalogue, or import a spreadsheet under Office, Files.',
    pt: 'Cadastre um no catálogo ou importe uma planilha em Gerência, Arquivos.',
    id: 'Tambahkan di katalog, atau impor lembar kerja di Kantor, Berkas.'
  },
  add: { en: 'New item', pt: 'Novo item', id: 'Barang baru' },
  barcodes: { en: 'Barcodes', pt: 'Códigos de barras', id: 'Kode batang' },
  anotherBarcode: { en: 'Another barcode', pt: 'Outro código', id: 'Kode lain' },
  soldBy: { en: 'Sold by', pt: 'Vendido por', id: 'Dijual per' },
  each: { en: 'Unit', pt: 'Unidade', id: 'Satuan' },
  kg: { en: 'Weight', pt: 'Peso', id: 'Berat' },
  pricePerKg: { en: 'Price per kg', pt: 'Preço por kg', id: 'Harga per kg' },
  taxRate: { en: 'Tax in the price', pt: 'Imposto no preço', id: 'Pajak dalam harga' },
  pluHint: {
    en: 'A short code to type, or the scale’s.',
    pt: 'Código curto para digitar, ou o da balança.',
    id: 'Kode pendek untuk diketik, atau kode timbangan.'
  },
  stock: { en: 'Stock', pt: 'Estoque', id: 'Stok' },
  issueCode: { en: 'Give it a barcode', pt: 'Gerar código', id: 'Buatkan kode' },
  delivery: { en: 'A delivery came', pt: 'Chegou uma entrega', id: 'Kiriman datang' },
  count: { en: 'I counted it', pt: 'Fiz a contagem', id: 'Hasil hitung' },
  stockAfter: {
    en: 'The stock will be {stock}.',
    pt: 'O estoque ficará em {stock}.',
    id: 'Stok akan menjadi {stock}.'
  },
  keepFor: { en: 'Keep for', pt: 'Manter em', id: 'Simpan untuk' }
} as const satisfies Section
