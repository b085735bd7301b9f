import type { Section } from './section.ts'

export const office = {
  settings: { en: 'Settings', pt: 'Ajustes', id: 'Setelan' },
  staff: { en: 'Staff', pt: 'Equipe', id: 'Staf' },
  audit: { en: 'Audit log', pt: 'Auditoria', id: 'Log audit' },
  station: { en: 'This station', pt: 'Esta estação', id: 'Stasiun ini' },
  saved: { en: 'The settings are saved', pt: 'Os ajustes foram salvos', id: 'Setelan tersimpan' },
  address: { en: 'Address on receipts', pt: 'Endereço nos recibos', id: 'Alamat di struk' },
  notConverted: {
    en: 'Prices are not converted to the new currency. Check each one.',
    pt: 'Os preços não são convertidos para a nova moeda. Confira cada um.',
    id: 'Harga tidak dikonversi ke mata uang baru. Periksa satu per satu.'
  },
  sounds: {
    en: 'Sound each scan',
    pt: 'Emitir som a cada leitura',
    id: 'Bunyikan setiap pindaian'
  },
  enterKiosk: { en: 'Enter kiosk mode', pt: 'Ativar modo quiosque', id: 'Masuk mode kios' },
  leaveKiosk: { en: 'Leave kiosk mode', pt: 'Sair do modo quiosque', id: 'Keluar dari mode kios' },
  taxRate: { en: 'Tax on new items', pt: 'Imposto de itens novos', id: 'Pajak barang baru' },
  discountLimit: {
    en: 'A clerk’s discount limit',
    pt: 'Limite de desconto',
    id: 'Batas diskon petugas'
  },
  layouts: {
    en: 'Scale label layouts',
    pt: 'Formatos de etiqueta da balança',
    id: 'Susunan label timbangan'
  },
  layoutsHint: {
    en: 'Like 2CCCC0TTTTTTK: C item, T price, W grams, K check.',
    pt: 'Como 2CCCC0TTTTTTK: C item, T preço, W gramas, K dígito.',
    id: 'Seperti 2CCCC0TTTTTTK: C barang, T harga, W gram, K pemeriksa.'
  },
  pixKey: { en: 'Pix key', pt: 'Chave Pix', id: 'Kunci Pix' },
  pixCity: { en: 'City for Pix', pt: 'Cidade do Pix', id: 'Kota untuk Pix' },
  footer: {
    en: 'Last line of receipts',
    pt: 'Última linha dos recibos',
    id: 'Baris terakhir struk'
  },
  lineRounding: {
    en: 'Rounding of each line',
    pt: 'Arredondamento de cada linha',
    id: 'Pembulatan tiap baris'
  },
  'half-up': { en: 'Half up', pt: 'Metade para cima', id: 'Setengah ke atas' },
  'half-even': {
    en: 'Half to even (NBR 5891)',
    pt: 'Metade para o par (NBR 5891)',
    id: 'Setengah ke genap (NBR 5891)'
  },
  truncate: { en: 'Always down', pt: 'Sempre para baixo', id: 'Selalu ke bawah' },
  'roundsCash-BR': {
    en: 'Round cash down to 5 centavos',
    pt: 'Arredondar dinheiro para baixo, a 5 centavos',
    id: 'Bulatkan tunai ke bawah ke 5 sen'
  },
  'roundsCash-NZ': {
    en: 'Round cash to 10c',
    pt: 'Arredondar dinheiro a 10 centavos',
    id: 'Bulatkan tunai ke 10 sen'
  },
  'roundsCash-ID': {
    en: 'Round cash down to Rp 100',
    pt: 'Arredondar dinheiro para baixo, a Rp 100',
    id: 'Bulatkan tunai ke bawah ke Rp 100'
  },
  printsEverySale: {
    en: 'Print a receipt for every sale',
    pt: 'Imprimir recibo em toda venda',
    id: 'Cetak struk untuk setiap penjualan'
  },
  auditHint: {
    en: 'Who did what. Nothing here can be changed or removed.',
    pt: 'Quem fez o quê. Nada aqui pode ser alterado ou removido.',
    id: 'Siapa melakukan apa. Tidak ada yang bisa diubah atau dihapus.'
  },
  newer: { en: 'Newer', pt: 'Mais novos', id: 'Lebih baru' },
  older: { en: 'Older', pt: 'Mais antigos', id: 'Lebih lama' },
  when: { en: 'When', pt: 'Quando', id: 'Kapan' },
  who: { en: 'Who', pt: 'Quem', id: 'Siapa' },
  what: { en: 'What', pt: 'O quê', id: 'Apa' },
  approvedBy: { en: 'approved by {name}', pt: 'aprovado por {name}', id: 'disetujui {name}' },
  files: { en: 'Files', pt: 'Arquivos', id: 'Berkas' },
  safety: { en: 'Backups', pt: 'Cópias', id: 'Cadangan' },
  rechecksCustomer: {
    en: 'Ask again for the blind spots of a customer’s CPF',
    pt: 'Pedir de novo os pontos cegos do CPF do cliente',
    id: 'Tanyakan lagi titik buta CPF pelanggan'
  },
  atLogin: { en: 'Start at login', pt: 'Abrir ao entrar no sistema', id: 'Mulai saat masuk' },
  atLoginAsKiosk: { en: 'In kiosk mode', pt: 'No modo quiosque', id: 'Dalam mode kios' }
} as const satisfies Section
