import type { Section } from '../../messages/section.ts'

export const reports = {
  title: { en: 'Reports', pt: 'Relatórios', id: 'Laporan' },
  range: { en: 'Days', pt: 'Período', id: 'Periode' },
  today: { en: 'Today', pt: 'Hoje', id: 'Hari ini' },
  yesterday: { en: 'Yesterday', pt: 'Ontem', id: 'Kemarin' },
  week: { en: 'The last 7 days', pt: 'Últimos 7 dias', id: '7 hari terakhir' },
  weeks: { en: 'The last 4 weeks', pt: 'Últimas 4 semanas', id: '4 minggu terakhir' },
  month: { en: 'This month', pt: 'Este mês', id: 'Bulan ini' },
  lastMonth: { en: 'Last month', pt: 'Mês passado', id: 'Bulan lalu' },
  year: { en: 'This year', pt: 'Este ano', id: 'Tahun ini' },
  by: { en: 'Grouped by', pt: 'Agrupado por', id: 'Menurut' },
  day: { en: 'Day', pt: 'Dia', id: 'Hari' },
  hour: { en: 'Hour', pt: 'Hora', id: 'Jam' },
  category: { en: 'Category', pt: 'Categoria', id: 'Kategori' },
  item: { en: 'Item', pt: 'Item', id: 'Barang' },
  cashier: { en: 'Cashier', pt: 'Operador', id: 'Kasir' },
  lane: { en: 'Lane', pt: 'Estação', id: 'Jalur' },
  tender: { en: 'Tender', pt: 'Pagamento', id: 'Pembayaran' },
  takings: { en: 'Takings', pt: 'Faturamento', id: 'Omzet' },
  margin: { en: 'Margin', pt: 'Margem', id: 'Margin' },
  average: { en: 'Average sale', pt: 'Tíquete médio', id: 'Rata-rata transaksi' },
  uncosted: {
    en: 'The margin leaves out {share} of the takings: items that had no cost when they were sold.',
    pt: 'A margem deixa de fora {share} das vendas: itens sem custo quando foram vendidos.',
    id: 'Margin tidak mencakup {share} penjualan: barang yang belum punya modal saat dijual.'
  },
  none: {
    en: 'No sales on these days',
    pt: 'Sem vendas nestes dias',
    id: 'Tidak ada penjualan pada hari-hari ini'
  },
  noneHint: { en: 'Choose other days.', pt: 'Escolha outros dias.', id: 'Pilih hari lain.' },
  more: {
    en: 'The export has {count, number} more.',
    pt: 'A exportação tem mais {count, number}.',
    id: 'Ekspor memuat {count, number} lagi.'
  }
} as const satisfies Section
