import type { Section } from './section.ts'

export const audit = {
  setUp: { en: 'Set the station up', pt: 'Configurou a estação', id: 'Menyiapkan stasiun' },
  settingsChanged: { en: 'Changed settings', pt: 'Alterou os ajustes', id: 'Mengubah pengaturan' },
  signedIn: { en: 'Signed in', pt: 'Entrou', id: 'Masuk' },
  staffSaved: { en: 'Saved a member of staff', pt: 'Salvou um funcionário', id: 'Menyimpan staf' },
  kioskEntered: { en: 'Entered kiosk mode', pt: 'Ativou o modo quiosque', id: 'Masuk mode kios' },
  kioskLeft: { en: 'Left kiosk mode', pt: 'Saiu do modo quiosque', id: 'Keluar dari mode kios' },
  drawerOpened: {
    en: 'Opened the drawer as a test',
    pt: 'Abriu a gaveta para teste',
    id: 'Membuka laci untuk uji'
  },
  itemAdded: { en: 'Added an item', pt: 'Cadastrou um item', id: 'Menambah barang' },
  itemChanged: { en: 'Changed an item', pt: 'Alterou um item', id: 'Mengubah barang' },
  itemArchived: { en: 'Archived an item', pt: 'Arquivou um item', id: 'Mengarsipkan barang' },
  itemRestored: { en: 'Restored an item', pt: 'Restaurou um item', id: 'Memulihkan barang' },
  'stock-delivery': { en: 'Took a delivery', pt: 'Recebeu uma entrega', id: 'Menerima kiriman' },
  'stock-count': { en: 'Counted stock', pt: 'Contou o estoque', id: 'Menghitung stok' },
  priceChanged: {
    en: 'Changed a line’s price',
    pt: 'Alterou o preço de uma linha',
    id: 'Mengubah harga baris'
  },
  lineVoided: { en: 'Removed a line', pt: 'Removeu uma linha', id: 'Menghapus baris' },
  tendersUndone: { en: 'Undid payments', pt: 'Desfez pagamentos', id: 'Membatalkan pembayaran' },
  returned: { en: 'Took a return', pt: 'Fez uma devolução', id: 'Menerima retur' },
  reprinted: { en: 'Reprinted a receipt', pt: 'Reimprimiu um recibo', id: 'Mencetak ulang struk' },
  shiftOpened: {
    en: 'Opened a shift with a float of',
    pt: 'Abriu um turno com fundo de',
    id: 'Membuka sif dengan modal'
  },
  shiftClosed: {
    en: 'Closed a shift with a difference of',
    pt: 'Fechou um turno com diferença de',
    id: 'Menutup sif dengan selisih'
  },
  'cash-in': { en: 'Put cash in', pt: 'Fez um suprimento', id: 'Menyetor uang' },
  'cash-out': { en: 'Took cash out', pt: 'Fez uma sangria', id: 'Mengambil uang' },
  patientRegistered: {
    en: 'Registered patient',
    pt: 'Cadastrou o paciente',
    id: 'Mendaftarkan pasien'
  },
  patientChanged: { en: 'Changed patient', pt: 'Alterou o paciente', id: 'Mengubah pasien' },
  patientOpened: { en: 'Opened the record of', pt: 'Abriu o prontuário', id: 'Membuka rekam' },
  patientExported: {
    en: 'Exported the data of',
    pt: 'Exportou os dados de',
    id: 'Mengekspor data'
  },
  patientErased: { en: 'Erased patient', pt: 'Apagou o paciente', id: 'Menghapus pasien' },
  patientsMerged: { en: 'Merged patients', pt: 'Unificou pacientes', id: 'Menggabungkan pasien' },
  mergeUndone: { en: 'Undid a merge', pt: 'Desfez uma unificação', id: 'Membatalkan penggabungan' },
  selfServiceStarted: {
    en: 'Started self check-in',
    pt: 'Iniciou o autoatendimento',
    id: 'Memulai lapor mandiri'
  },
  selfCheckIn: { en: 'Self check-in by', pt: 'Autoatendimento de', id: 'Lapor mandiri oleh' },
  accountAdded: { en: 'Entered account', pt: 'Cadastrou a conta', id: 'Memasukkan rekening' },
  accountChanged: { en: 'Changed account', pt: 'Alterou a conta', id: 'Mengubah rekening' },
  accountArchived: { en: 'Archived account', pt: 'Arquivou a conta', id: 'Mengarsipkan rekening' },
  accountRestored: { en: 'Restored account', pt: 'Restaurou a conta', id: 'Memulihkan rekening' },
  imported: { en: 'Imported a file', pt: 'Importou um arquivo', id: 'Mengimpor berkas' },
  importSkipped: {
    en: 'An imported row gave way to a newer record',
    pt: 'Uma linha importada cedeu a um registro mais novo',
    id: 'Satu baris impor dikalahkan data yang lebih baru'
  },
  exported: { en: 'Exported a list', pt: 'Exportou uma lista', id: 'Mengekspor daftar' },
  backedUp: { en: 'Made a backup', pt: 'Fez uma cópia de segurança', id: 'Membuat cadangan' },
  restored: { en: 'Restored a backup', pt: 'Restaurou uma cópia', id: 'Memulihkan cadangan' },
  passphraseSet: {
    en: 'Set the passphrase',
    pt: 'Definiu a frase secreta',
    id: 'Menetapkan frasa sandi'
  },
  passphraseRemoved: {
    en: 'Removed the passphrase',
    pt: 'Removeu a frase secreta',
    id: 'Menghapus frasa sandi'
  },
  pinReset: {
    en: 'Reset a PIN from the command line',
    pt: 'Redefiniu um PIN pela linha de comando',
    id: 'Mengatur ulang PIN dari baris perintah'
  },
  wrongPin: {
    en: 'A wrong PIN was tried for',
    pt: 'Tentativa com PIN errado para',
    id: 'Percobaan PIN salah untuk'
  },
  idVouched: {
    en: 'Vouched for an ID of',
    pt: 'Atestou um documento de',
    id: 'Menjamin identitas milik'
  },
  accountVouched: { en: 'Vouched for account', pt: 'Atestou a conta', id: 'Menjamin rekening' },
  loginOn: {
    en: 'Had the station start at login',
    pt: 'Ativou a abertura ao entrar no sistema',
    id: 'Mengaktifkan mulai saat masuk'
  },
  loginOff: {
    en: 'Stopped the station starting at login',
    pt: 'Desativou a abertura ao entrar no sistema',
    id: 'Menonaktifkan mulai saat masuk'
  },
  quantityLowered: {
    en: 'Lowered a quantity',
    pt: 'Reduziu uma quantidade',
    id: 'Mengurangi jumlah'
  },
  basketCancelled: {
    en: 'Cancelled a basket',
    pt: 'Cancelou uma compra',
    id: 'Membatalkan keranjang'
  },
  basketAbandoned: {
    en: 'Wrote off a parked basket',
    pt: 'Deu baixa em uma compra em espera',
    id: 'Menghapus keranjang yang ditunda'
  },
  scanTakenBack: {
    en: 'A pack’s second code took its first back',
    pt: 'O segundo código da embalagem desfez o primeiro',
    id: 'Kode kedua kemasan menarik kode pertama'
  },
  saleCancelled: {
    en: 'Cancelled a paid sale',
    pt: 'Cancelou uma venda paga',
    id: 'Membatalkan penjualan yang sudah dibayar'
  },
  floatDiffered: {
    en: 'Opened with other than the last count',
    pt: 'Abriu com valor diferente da última contagem',
    id: 'Membuka dengan modal yang berbeda dari hitungan terakhir'
  },
  tenderCorrected: {
    en: 'Corrected a tender',
    pt: 'Corrigiu a forma de pagamento',
    id: 'Mengoreksi cara bayar'
  },
  noSale: {
    en: 'Opened the drawer with no sale',
    pt: 'Abriu a gaveta sem venda',
    id: 'Membuka laci tanpa penjualan'
  },
  countBegun: {
    en: 'Opened the drawer to count it',
    pt: 'Abriu a gaveta para contar',
    id: 'Membuka laci untuk menghitung'
  },
  cashCounted: { en: 'Counted the cash', pt: 'Contou o dinheiro', id: 'Menghitung uang tunai' },
  keyedIn: {
    en: 'Typed a weight or a label',
    pt: 'Digitou um peso ou uma etiqueta',
    id: 'Mengetik berat atau label'
  },
  clockAccepted: {
    en: 'Accepted a change of the clock',
    pt: 'Aceitou uma mudança no relógio',
    id: 'Menerima perubahan jam'
  },
  scannerSought: { en: 'Searched for a scanner', pt: 'Procurou um leitor', id: 'Mencari pemindai' },
  deviceSaved: { en: 'Set up a device', pt: 'Configurou um aparelho', id: 'Mengatur perangkat' },
  deviceRemoved: { en: 'Removed a device', pt: 'Removeu um aparelho', id: 'Menghapus perangkat' },
  countShort: { en: 'A count was short', pt: 'Faltou na contagem', id: 'Hasil hitung kurang' },
  countOver: { en: 'A count was over', pt: 'Sobrou na contagem', id: 'Hasil hitung lebih' },
  leftOut: {
    en: 'Left out an item that was refused',
    pt: 'Deixou de fora um item recusado',
    id: 'Melewatkan barang yang ditolak'
  },
  soldLight: {
    en: 'Rang a very small weight',
    pt: 'Registrou um peso muito pequeno',
    id: 'Mencatat berat yang sangat kecil'
  }
} as const satisfies Section
