import type { Section } from './section.ts'

export const office = {
  settings: { en: 'Settings', pt: 'Ajustes', id: 'Setelan' },
  staff: { en: 'Staff', pt: 'Equipe', id: 'Staf' },
  audit: { en: 'Audit log', pt: 'Auditoria', id: 'Log audit' },
  station: { en: 'This station', pt: 'Esta estação', id: 'Stasiun ini' },
  saved: { en: 'The settings are saved', pt: 'Os ajustes foram salvos', id: 'Setelan tersimpan' },
  notConverted: {
    en: 'Prices are not converted to the new currency. Check each one.',
    pt: 'Os preços não são convertidos para a nova moeda. Confira cada um.',
    id: 'Harga tidak dikonversi ke mata uang baru. Periksa satu per satu.'
  },
  enterKiosk: { en: 'Enter kiosk mode', pt: 'Ativar modo quiosque', id: 'Masuk mode kios' },
  leaveKiosk: { en: 'Leave kiosk mode', pt: 'Sair do modo quiosque', id: 'Keluar dari mode kios' },
  layoutsHint: {
    en: 'Like 2CCCC0TTTTTTK: C item, T price, W grams, K check.',
    pt: 'Como 2CCCC0TTTTTTK: C item, T preço, W gramas, K dígito.',
    id: 'Seperti 2CCCC0TTTTTTK: C barang, T harga, W gram, K pemeriksa.'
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
  atLogin: { en: 'Start at login', pt: 'Abrir ao entrar no sistema', id: 'Mulai saat masuk' },
  atLoginAsKiosk: { en: 'In kiosk mode', pt: 'No modo quiosque', id: 'Dalam mode kios' },
  exceptions: { en: 'Exceptions', pt: 'Exceções', id: 'Anomali' },
  noExceptions: {
    en: 'Nothing out of the ordinary',
    pt: 'Nada fora do comum',
    id: 'Tidak ada yang janggal'
  },
  noExceptionsHint: {
    en: 'Voids, discounts, returns and differences show here, by cashier.',
    pt: 'Cancelamentos, descontos, devoluções e diferenças aparecem aqui, por operador.',
    id: 'Pembatalan, diskon, retur, dan selisih tampil di sini, per kasir.'
  },
  anything: { en: 'Anything', pt: 'Tudo', id: 'Semua tindakan' },
  anybody: { en: 'Anybody', pt: 'Todos', id: 'Semua orang' },
  auditSearch: {
    en: 'Words, a figure or a date',
    pt: 'Palavras, valor ou data',
    id: 'Kata, angka, atau tanggal'
  },
  payments: { en: 'Payments', pt: 'Pagamentos', id: 'Pembayaran' },
  ownTenders: {
    en: 'Others, by your own names',
    pt: 'Outras, com seus nomes',
    id: 'Lainnya, dengan nama sendiri'
  },
  ownTendersHint: {
    en: 'Such as: Gift card, On account',
    pt: 'Por exemplo: Vale-presente, Fiado',
    id: 'Misalnya: Kartu hadiah, Kasbon'
  },
  ownTendersLimit: {
    en: 'At most {most} names, of {longest} letters each.',
    pt: 'No máximo {most} nomes, de {longest} letras cada.',
    id: 'Paling banyak {most} nama, masing-masing {longest} huruf.'
  },
  qrisHint: {
    en: 'Scan the code on your counter, to show it on screen.',
    pt: 'Leia o código do balcão para mostrá-lo na tela.',
    id: 'Pindai kode di meja kasir agar tampil di layar.'
  },
  qrisPays: { en: 'It pays {name}.', pt: 'Paga a {name}.', id: 'Dibayarkan kepada {name}.' },
  'taxNumber-BR': { en: 'CNPJ', pt: 'CNPJ', id: 'CNPJ' },
  'taxNumber-NZ': { en: 'GST number', pt: 'Número de GST', id: 'Nomor GST' },
  'taxNumber-ID': { en: 'NPWP', pt: 'NPWP', id: 'NPWP' },
  gstHint: {
    en: 'Receipts over $200 need it.',
    pt: 'Exigido acima de $200.',
    id: 'Wajib di atas $200.'
  },
  voidLimitHint: { en: 'For each basket.', pt: 'Por compra.', id: 'Per keranjang.' }
} as const satisfies Section
