import type { Section } from './section.ts'

const TOO_LIGHT = {
  en: 'Sell less than a scale can weigh',
  pt: 'Vender menos do que a balança pesa',
  id: 'Menjual kurang dari batas timbangan'
} as const

/** What a manager is asked to approve, by the name of the call. */
export const approval = {
  'basket.change': { en: 'Change a line', pt: 'Alterar um item da compra', id: 'Mengubah baris' },
  'sales.return': { en: 'Give a refund', pt: 'Fazer uma devolução', id: 'Mengembalikan uang' },
  'shifts.moveCash': { en: 'Take cash out', pt: 'Fazer uma sangria', id: 'Mengeluarkan uang' },
  'products.save': {
    en: 'Add or change an item',
    pt: 'Cadastrar ou alterar um item',
    id: 'Menambah atau mengubah barang'
  },
  'products.archive': {
    en: 'Archive or restore an item',
    pt: 'Arquivar ou restaurar um item',
    id: 'Mengarsipkan atau memulihkan barang'
  },
  'products.issueCode': {
    en: 'Give an item a barcode',
    pt: 'Gerar um código para um item',
    id: 'Memberi barang kode batang'
  },
  'products.stock': {
    en: 'Change an item’s stock',
    pt: 'Alterar o estoque de um item',
    id: 'Mengubah stok barang'
  },
  'patients.merge': {
    en: 'Merge two patients’ records',
    pt: 'Unificar dois prontuários',
    id: 'Menggabungkan dua rekam pasien'
  },
  'patients.unmerge': {
    en: 'Undo a merge',
    pt: 'Desfazer uma unificação',
    id: 'Membatalkan penggabungan'
  },
  'patients.export': {
    en: 'Export a patient’s data',
    pt: 'Exportar os dados de um paciente',
    id: 'Mengekspor data pasien'
  },
  'patients.erase': {
    en: 'Erase a patient for good',
    pt: 'Apagar um paciente para sempre',
    id: 'Menghapus pasien selamanya'
  },
  'accounts.archive': {
    en: 'Archive or restore an account',
    pt: 'Arquivar ou restaurar uma conta',
    id: 'Mengarsipkan atau memulihkan rekening'
  },
  'devices.save': { en: 'Set up a device', pt: 'Configurar um aparelho', id: 'Mengatur perangkat' },
  'devices.remove': { en: 'Remove a device', pt: 'Remover um aparelho', id: 'Menghapus perangkat' },
  'devices.testDrawer': {
    en: 'Open the cash drawer',
    pt: 'Abrir a gaveta',
    id: 'Membuka laci uang'
  },
  'station.setKiosk': {
    en: 'Leave kiosk mode',
    pt: 'Sair do modo quiosque',
    id: 'Keluar dari mode kios'
  },
  other: {
    en: 'A step that is for managers',
    pt: 'Um passo reservado a gerentes',
    id: 'Langkah khusus manajer'
  },
  'patients.save': {
    en: 'Vouch for a number that fails its check. Compare it with the document.',
    pt: 'Atestar um número que não confere. Compare com o documento.',
    id: 'Menjamin nomor yang tidak lolos pemeriksaan. Bandingkan dengan dokumennya.'
  },
  'accounts.save': {
    en: 'Vouch for an account that fails its check. Compare it with the document.',
    pt: 'Atestar uma conta que não confere. Compare com o documento.',
    id: 'Menjamin rekening yang tidak lolos pemeriksaan. Bandingkan dengan dokumennya.'
  },
  'devices.startSearch': {
    en: 'Set up a device',
    pt: 'Configurar um aparelho',
    id: 'Menyiapkan perangkat'
  },
  'basket.scan': {
    en: 'Sell below the catalogue’s price',
    pt: 'Vender por menos que o preço do catálogo',
    id: 'Menjual di bawah harga katalog'
  },
  'basket.void': { en: 'Remove a line', pt: 'Cancelar um item', id: 'Menghapus baris' },
  'basket.cancel': {
    en: 'Cancel a basket',
    pt: 'Cancelar uma compra',
    id: 'Membatalkan keranjang'
  },
  'sales.cancel': {
    en: 'Cancel a paid sale',
    pt: 'Cancelar uma venda paga',
    id: 'Membatalkan penjualan yang sudah dibayar'
  },
  'sales.correctTender': {
    en: 'Correct a tender',
    pt: 'Corrigir a forma de pagamento',
    id: 'Mengoreksi cara bayar'
  },
  'shifts.close': {
    en: 'Write off parked baskets',
    pt: 'Dar baixa em compras em espera',
    id: 'Menghapus keranjang yang ditunda'
  },
  'station.acceptClock': {
    en: 'Accept the computer’s clock',
    pt: 'Aceitar o relógio do computador',
    id: 'Menerima jam komputer'
  },
  'basket.add': TOO_LIGHT,
  'basket.weigh': TOO_LIGHT
} as const satisfies Section
