import type { Section } from '../../messages/section.ts'

export const shift = {
  of: { en: 'Shift of {time}', pt: 'Turno de {time}', id: 'Sif {time}' },
  sold: { en: 'Sold', pt: 'Vendido', id: 'Terjual' },
  returned: { en: 'Returned', pt: 'Devolvido', id: 'Diretur' },
  net: { en: 'Net takings', pt: 'Receita líquida', id: 'Pendapatan bersih' },
  discounts: { en: 'Discounts given', pt: 'Descontos dados', id: 'Diskon diberikan' },
  tax: { en: 'Tax included', pt: 'Imposto incluído', id: 'Pajak termasuk' },
  rounding: { en: 'Cash rounding', pt: 'Arredondamento', id: 'Pembulatan tunai' },
  typos: { en: 'Typos stopped', pt: 'Erros barrados', id: 'Salah ketik dicegah' },
  float: { en: 'Opening float', pt: 'Fundo de troco', id: 'Modal awal' },
  takings: { en: 'Cash takings', pt: 'Vendas em dinheiro', id: 'Penerimaan tunai' },
  paidIn: { en: 'Cash in', pt: 'Suprimento', id: 'Uang masuk' },
  paidOut: { en: 'Cash out', pt: 'Sangria', id: 'Uang keluar' },
  expected: { en: 'Expected', pt: 'Esperado', id: 'Seharusnya' },
  counted: { en: 'Counted', pt: 'Contado', id: 'Terhitung' },
  difference: { en: 'Difference', pt: 'Diferença', id: 'Selisih' },
  open: { en: 'Open the shift', pt: 'Abrir o turno', id: 'Buka sif' },
  floatHint: {
    en: 'Count the drawer to start selling.',
    pt: 'Conte a gaveta para começar a vender.',
    id: 'Hitung isi laci untuk mulai berjualan.'
  },
  close: { en: 'Close shift', pt: 'Fechar turno', id: 'Tutup sif' },
  countHint: {
    en: 'Count all of the cash in the drawer, float included.',
    pt: 'Conte todo o dinheiro da gaveta, com o fundo de troco.',
    id: 'Hitung semua uang di laci, termasuk modal.'
  },
  period: { en: 'Shift or day', pt: 'Turno ou dia', id: 'Sif atau hari' },
  wholeDay: { en: 'All of {day}', pt: 'Todo o dia {day}', id: 'Sepanjang {day}' },
  none: { en: 'No shift yet', pt: 'Nenhum turno ainda', id: 'Belum ada sif' },
  noneHint: {
    en: 'Open one under Sell. Its takings will show here.',
    pt: 'Abra um em Vender. O movimento aparecerá aqui.',
    id: 'Buka di Jual. Pendapatannya akan tampil di sini.'
  },
  report: { en: 'Report', pt: 'Relatório', id: 'Laporan' },
  balances: {
    en: 'Closed. The drawer balances.',
    pt: 'Fechado. O caixa confere.',
    id: 'Ditutup. Isi laci cocok.'
  },
  short: {
    en: 'Closed. The drawer is {amount} short.',
    pt: 'Fechado. Faltam {amount} na gaveta.',
    id: 'Ditutup. Isi laci kurang {amount}.'
  },
  over: {
    en: 'Closed. The drawer is {amount} over.',
    pt: 'Fechado. Sobram {amount} na gaveta.',
    id: 'Ditutup. Isi laci lebih {amount}.'
  },
  takingsTitle: { en: 'Takings', pt: 'Movimento', id: 'Pendapatan' },
  byTender: { en: 'By tender', pt: 'Por pagamento', id: 'Per cara bayar' },
  drawer: { en: 'Drawer', pt: 'Gaveta', id: 'Laci' },
  byItem: { en: 'By item', pt: 'Por item', id: 'Per barang' },
  byHour: { en: 'By hour', pt: 'Por hora', id: 'Per jam' },
  stillParked: {
    en: '{count, plural, one {# basket is} other {# baskets are}} still parked. Closing writes off {total}.',
    pt: '{count, plural, one {# compra ainda está} other {# compras ainda estão}} em espera. Fechar dá baixa em {total}.',
    id: '{count} keranjang masih ditunda. Menutup sif menghapus {total}.'
  },
  differenceIn: { en: '{name}, difference', pt: '{name}, diferença', id: '{name}, selisih' },
  signature: { en: 'Signature', pt: 'Assinatura', id: 'Tanda tangan' },
  clock: { en: 'Clock', pt: 'Relógio', id: 'Jam' },
  clockIsRight: { en: 'It is right', pt: 'Está certo', id: 'Sudah benar' },
  notACount: { en: 'How many?', pt: 'Quantas?', id: 'Berapa?' },
  othersHint: {
    en: 'Type each total from the terminal’s report or the bank’s app, less refunds. Leave it empty for none.',
    pt: 'Digite cada total do relatório da maquininha ou do app do banco, menos os estornos. Deixe vazio se não houve.',
    id: 'Ketik tiap total dari laporan terminal atau aplikasi bank, dikurangi pengembalian. Kosongkan jika tidak ada.'
  },
  byPieces: { en: 'By note and coin', pt: 'Por cédula e moeda', id: 'Per pecahan' },
  asTotal: { en: 'As one total', pt: 'Pelo total', id: 'Sebagai total' },
  recount: { en: 'Count the cash again', pt: 'Recontar o dinheiro', id: 'Hitung ulang tunai' },
  dates: { en: 'Other dates', pt: 'Outras datas', id: 'Tanggal lain' },
  day: { en: 'Day', pt: 'Dia', id: 'Tanggal' },
  through: { en: 'Through to', pt: 'Até', id: 'Sampai' },
  tendersDiffer: {
    en: 'The totals differ for {names}.',
    pt: 'Os totais não batem em {names}.',
    id: 'Total berbeda untuk {names}.'
  },
  blind: { en: 'The count is blind', pt: 'A contagem é cega', id: 'Penghitungan tertutup' }
} as const satisfies Section
