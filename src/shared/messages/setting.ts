import type { Section } from './section.ts'

export const setting = {
  address: { en: 'Address on receipts', pt: 'Endereço nos recibos', id: 'Alamat di struk' },
  sounds: {
    en: 'Sound each scan',
    pt: 'Emitir som a cada leitura',
    id: 'Bunyikan setiap pindaian'
  },
  taxRate: { en: 'Tax on new items', pt: 'Imposto de itens novos', id: 'Pajak barang baru' },
  discountLimit: {
    en: 'A clerk’s discount limit',
    pt: 'Limite de desconto',
    id: 'Batas diskon petugas'
  },
  labelLayouts: {
    en: 'Scale label layouts',
    pt: 'Formatos de etiqueta da balança',
    id: 'Susunan label timbangan'
  },
  pixKey: { en: 'Pix key', pt: 'Chave Pix', id: 'Kunci Pix' },
  pixCity: { en: 'City for Pix', pt: 'Cidade do Pix', id: 'Kota untuk Pix' },
  receiptFooter: {
    en: 'Last line of receipts',
    pt: 'Última linha dos recibos',
    id: 'Baris terakhir struk'
  },
  lineRounding: {
    en: 'Rounding of each line',
    pt: 'Arredondamento de cada linha',
    id: 'Pembulatan tiap baris'
  },
  printsEverySale: {
    en: 'Print a receipt for every sale',
    pt: 'Imprimir recibo em toda venda',
    id: 'Cetak struk untuk setiap penjualan'
  },
  rechecksCustomer: {
    en: 'Ask again for the blind spots of a customer’s CPF',
    pt: 'Pedir de novo os pontos cegos do CPF do cliente',
    id: 'Tanyakan lagi titik buta CPF pelanggan'
  },
  businessName: { en: 'Business name', pt: 'Nome do estabelecimento', id: 'Nama usaha' },
  country: { en: 'Country', pt: 'País', id: 'Negara' },
  desks: {
    en: 'Desks at this station',
    pt: 'Balcões desta estação',
    id: 'Meja layanan di stasiun ini'
  },
  language: { en: 'Language', pt: 'Idioma', id: 'Bahasa' },
  taxNumber: { en: 'Tax number', pt: 'CNPJ', id: 'NPWP' },
  voidLimit: {
    en: 'A clerk’s void limit',
    pt: 'Limite de cancelamento',
    id: 'Batas pembatalan petugas'
  },
  tenders: { en: 'Besides cash', pt: 'Além de dinheiro', id: 'Selain tunai' },
  roundsCash: { en: 'Round cash', pt: 'Arredondar dinheiro', id: 'Bulatkan tunai' },
  qrisCode: { en: 'The shop’s QRIS code', pt: 'Código QRIS da loja', id: 'Kode QRIS toko' },
  qrisHasAmount: {
    en: 'Put the amount in the code',
    pt: 'Incluir o valor no código',
    id: 'Sertakan nominal dalam kode'
  },
  backupsKept: {
    en: 'Daily backups kept',
    pt: 'Backups diários guardados',
    id: 'Cadangan harian yang disimpan'
  }
} as const satisfies Section
