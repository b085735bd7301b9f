import type { Section } from '../../messages/section.ts'

export const files = {
  products: { en: 'Products', pt: 'Produtos', id: 'Barang' },
  sales: { en: 'Sales', pt: 'Vendas', id: 'Penjualan' },
  'sale-lines': { en: 'Lines of sales', pt: 'Itens das vendas', id: 'Baris penjualan' },
  shifts: { en: 'Shifts', pt: 'Turnos', id: 'Sif' },
  tenders: { en: 'Payments', pt: 'Pagamentos', id: 'Pembayaran' },
  exceptions: { en: 'Exceptions', pt: 'Exceções', id: 'Anomali' },
  'stock-moves': { en: 'Stock moves', pt: 'Movimentos de estoque', id: 'Mutasi stok' },
  offers: { en: 'Offers', pt: 'Ofertas', id: 'Promo' }
} as const satisfies Section

export const column = {
  barcode: { en: 'Barcode', pt: 'Código de barras', id: 'Kode batang' },
  price: { en: 'Price', pt: 'Preço', id: 'Harga' },
  unit: { en: 'Unit', pt: 'Unidade', id: 'Satuan' },
  plu: { en: 'PLU', pt: 'PLU', id: 'PLU' },
  tax_rate: { en: 'Tax', pt: 'Imposto', id: 'Pajak' },
  stock: { en: 'Stock', pt: 'Estoque', id: 'Stok' },
  variant: { en: 'Variant', pt: 'Variação', id: 'Varian' },
  variant_2: { en: 'Second variant', pt: 'Segunda variação', id: 'Varian kedua' },
  by_weight: { en: 'Sold by weight', pt: 'Vendido por peso', id: 'Dijual per berat' },
  active: { en: 'Active', pt: 'Ativo', id: 'Aktif' },
  category: { en: 'Category', pt: 'Categoria', id: 'Kategori' },
  cost: { en: 'Cost', pt: 'Custo', id: 'Harga pokok' },
  min_stock: { en: 'Minimum stock', pt: 'Estoque mínimo', id: 'Stok minimum' },
  case_barcode: { en: 'Case barcode', pt: 'Código da caixa', id: 'Barcode dus' },
  case_count: { en: 'Units in a case', pt: 'Unidades na caixa', id: 'Isi dus' },
  case_price: { en: 'Case price', pt: 'Preço da caixa', id: 'Harga dus' },
  open_price: { en: 'Open price', pt: 'Preço aberto', id: 'Harga bebas' },
  min_age: { en: 'Minimum age', pt: 'Idade mínima', id: 'Usia minimum' },
  shelf_days: { en: 'Days that it keeps', pt: 'Dias de validade', id: 'Masa simpan' },
  ncm: { en: 'NCM', pt: 'NCM', id: 'NCM' },
  cest: { en: 'CEST', pt: 'CEST', id: 'CEST' },
  origin: { en: 'Origin', pt: 'Origem', id: 'Asal' },
  tax_profile: { en: 'Tax profile', pt: 'Perfil fiscal', id: 'Profil pajak' }
} as const satisfies Section

export const leftover = {
  barcodes: {
    en: '“{header}” holds barcodes too, and is not used.',
    pt: '“{header}” também tem códigos de barras, e não é usada.',
    id: '“{header}” juga berisi kode batang, dan tidak dipakai.'
  },
  weight: {
    en: '“{header}” may say what is sold by weight, and is not used.',
    pt: '“{header}” pode dizer o que é vendido por peso, e não é usada.',
    id: '“{header}” mungkin menandai barang timbangan, dan tidak dipakai.'
  },
  variant: {
    en: '“{header}” may be part of the name, and is not used.',
    pt: '“{header}” pode ser parte do nome, e não é usada.',
    id: '“{header}” mungkin bagian dari nama, dan tidak dipakai.'
  },
  price: {
    en: 'No column is clearly the selling price. Is it “{header}”?',
    pt: 'Nenhuma coluna é claramente o preço de venda. É “{header}”?',
    id: 'Tidak ada kolom yang jelas merupakan harga jual. Apakah “{header}”?'
  },
  tax: {
    en: '“{header}” seems to hold amounts of tax, not rates. Left out, new items get the station’s rate.',
    pt: '“{header}” parece ter valores de imposto, não alíquotas. Sem ela, os itens novos recebem a alíquota da estação.',
    id: '“{header}” tampaknya berisi jumlah pajak, bukan tarif. Jika dilewati, barang baru memakai tarif stasiun.'
  },
  exempt: {
    en: '“{header}” says that some items bear no tax. Left out, every new item gets the station’s rate.',
    pt: '“{header}” indica que alguns itens não têm imposto. Sem ela, todo item novo recebe a alíquota da estação.',
    id: '“{header}” menyatakan sebagian barang bebas pajak. Jika dilewati, semua barang baru memakai tarif stasiun.'
  }
} as const satisfies Section

export const rows = {
  'steep-price': {
    en: 'Check {column}: the price changes fivefold or more in {count, plural, one {# row} other {# rows}}: {rows}.',
    pt: 'Confira {column}: o preço muda cinco vezes ou mais em {count, plural, one {# linha} other {# linhas}}: {rows}.',
    id: 'Periksa {column}: harga berubah lima kali lipat atau lebih pada {count, plural, other {# baris}}: {rows}.'
  },
  'no-price': {
    en: 'Check {column}: the item would be free in {count, plural, one {# row} other {# rows}}: {rows}.',
    pt: 'Confira {column}: o item sairia de graça em {count, plural, one {# linha} other {# linhas}}: {rows}.',
    id: 'Periksa {column}: barang menjadi gratis pada {count, plural, other {# baris}}: {rows}.'
  }
} as const satisfies Section
