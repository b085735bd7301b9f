import type { Section } from './section.ts'

export const checkout = {
  sell: { en: 'Sell', pt: 'Vender', id: 'Jual' },
  sales: { en: 'Sales', pt: 'Vendas', id: 'Penjualan' },
  scanBox: {
    en: 'Scan or type a barcode',
    pt: 'Passe ou digite um código de barras',
    id: 'Pindai atau ketik kode batang'
  },
  basket: { en: 'Basket', pt: 'Cesta', id: 'Keranjang' },
  emptyBasket: {
    en: 'Ready for the next customer',
    pt: 'Pronto para o próximo cliente',
    id: 'Siap untuk pelanggan berikutnya'
  },
  emptyBasketHint: {
    en: 'Scan an item, or type its barcode and press Enter.',
    pt: 'Passe um item ou digite o código e tecle Enter.',
    id: 'Pindai barang, atau ketik kodenya lalu tekan Enter.'
  },
  price: { en: 'Price', pt: 'Preço', id: 'Harga' },
  total: { en: 'Total', pt: 'Total', id: 'Total' },
  items: {
    en: '{count, plural, one {# item} other {# items}}',
    pt: '{count, plural, =0 {# itens} one {# item} other {# itens}}',
    id: '{count, plural, other {# barang}}'
  },
  void: { en: 'Remove {name}', pt: 'Remover {name}', id: 'Hapus {name}' },
  mistyped: {
    en: '{code} was not added',
    pt: '{code} não foi adicionado',
    id: '{code} tidak ditambahkan'
  },
  unknown: {
    en: 'Not in the catalogue: {code}',
    pt: 'Fora do catálogo: {code}',
    id: 'Tidak ada di katalog: {code}'
  },
  unknownHint: {
    en: 'Its check digit is right: it is unknown, not mistyped.',
    pt: 'O dígito verificador confere: é desconhecido, não digitado errado.',
    id: 'Angka pemeriksanya benar: tak dikenal, bukan salah ketik.'
  },
  addItem: { en: 'Add this item', pt: 'Cadastrar este item', id: 'Tambahkan barang ini' },
  saveItem: { en: 'Save and sell', pt: 'Salvar e vender', id: 'Simpan dan jual' },
  cash: { en: 'Cash', pt: 'Dinheiro', id: 'Tunai' },
  card: { en: 'Card', pt: 'Cartão', id: 'Kartu' },
  cashGiven: { en: 'Cash received', pt: 'Valor recebido', id: 'Uang diterima' },
  takeCash: { en: 'Take cash', pt: 'Receber', id: 'Terima tunai' },
  recordCard: { en: 'Record card', pt: 'Registrar cartão', id: 'Catat kartu' },
  cardHint: {
    en: 'Take the payment on your terminal, then record it here.',
    pt: 'Cobre na maquininha e registre aqui.',
    id: 'Proses di mesin EDC, lalu catat di sini.'
  },
  cardEnding: {
    en: '{brand} ending in {lastFour}',
    pt: '{brand} final {lastFour}',
    id: '{brand} berakhiran {lastFour}'
  },
  change: { en: 'Change', pt: 'Troco', id: 'Kembalian' },
  saleSaved: {
    en: 'Sale {number} saved',
    pt: 'Venda {number} salva',
    id: 'Penjualan {number} tersimpan'
  },
  receipt: { en: 'Receipt {number}', pt: 'Recibo {number}', id: 'Struk {number}' },
  notFiscal: {
    en: 'Not a fiscal document',
    pt: 'Não é documento fiscal',
    id: 'Bukan dokumen pajak'
  },
  noSales: { en: 'No sales yet', pt: 'Nenhuma venda ainda', id: 'Belum ada penjualan' },
  noSalesHint: {
    en: 'Each sale appears here as soon as it is paid.',
    pt: 'Cada venda aparece aqui assim que é paga.',
    id: 'Setiap penjualan muncul di sini begitu dibayar.'
  }
} as const satisfies Section
