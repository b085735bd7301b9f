import type { Section } from './section.ts'

export const refusal = {
  unknownCall: {
    en: 'The station does not know this request. Restart Confere.',
    pt: 'A estação não conhece este pedido. Reinicie o Confere.',
    id: 'Stasiun tidak mengenali permintaan ini. Mulai ulang Confere.'
  },
  badInput: {
    en: '“{field}” was refused: it is missing, too long or not in the right form.',
    pt: '“{field}” foi recusado: está ausente, longo demais ou em formato errado.',
    id: '“{field}” ditolak: kosong, terlalu panjang, atau bentuknya salah.'
  },
  notAllowed: {
    en: 'This is not allowed here.',
    pt: 'Isto não é permitido aqui.',
    id: 'Ini tidak diizinkan di sini.'
  },
  failed: {
    en: 'Something went wrong, and nothing was saved. Try again.',
    pt: 'Algo deu errado e nada foi salvo. Tente de novo.',
    id: 'Terjadi kesalahan dan tidak ada yang disimpan. Coba lagi.'
  },
  disconnected: {
    en: 'The station is not answering. Check whether this was saved once it is back.',
    pt: 'A estação não responde. Quando voltar, veja se isto foi salvo.',
    id: 'Stasiun tidak menjawab. Periksa apakah ini tersimpan setelah tersambung lagi.'
  },
  invalidNumber: {
    en: 'The number does not check out.',
    pt: 'O número não confere.',
    id: 'Nomor tidak cocok.'
  },
  notFound: {
    en: 'That record is not on file.',
    pt: 'Esse registro não existe.',
    id: 'Data itu tidak ditemukan.'
  },
  emptyBasket: {
    en: 'The basket is empty. Scan an item first.',
    pt: 'A cesta está vazia. Passe um item primeiro.',
    id: 'Keranjang kosong. Pindai barang dulu.'
  },
  emptyLabel: {
    en: 'This scale label shows nothing to pay. Weigh the item again.',
    pt: 'Esta etiqueta está com valor zero. Pese o item de novo.',
    id: 'Label timbangan ini bernilai nol. Timbang ulang barangnya.'
  },
  swipeAgain: {
    en: 'That swipe is no longer held. Swipe the card again.',
    pt: 'Essa leitura não está mais disponível. Passe o cartão de novo.',
    id: 'Gesekan itu sudah tidak tersimpan. Gesek kartu lagi.'
  },
  testNumber: {
    en: 'An NHI that starts with Z is a test number, issued to nobody.',
    pt: 'Um NHI que começa com Z é de teste e não pertence a ninguém.',
    id: 'NHI berawalan Z adalah nomor uji, bukan milik siapa pun.'
  },
  notADate: {
    en: 'That is not a date. Type it as day, month and year: 31/12/1980.',
    pt: 'Isso não é uma data. Digite dia, mês e ano: 31/12/1980.',
    id: 'Itu bukan tanggal. Ketik tanggal, bulan, dan tahun: 31/12/1980.'
  },
  futureDate: {
    en: 'That date is in the future.',
    pt: 'Essa data está no futuro.',
    id: 'Tanggal itu ada di masa depan.'
  },
  ancientDate: {
    en: 'That is over 130 years ago. Check the year.',
    pt: 'Isso foi há mais de 130 anos. Confira o ano.',
    id: 'Itu lebih dari 130 tahun lalu. Periksa tahunnya.'
  },
  typeAgain: {
    en: 'Arithmetic cannot vouch for this number. Type it a second time.',
    pt: 'O cálculo não garante este número. Digite-o mais uma vez.',
    id: 'Perhitungan tidak dapat menjamin nomor ini. Ketik sekali lagi.'
  },
  entriesDiffer: {
    en: 'The two entries differ. Check both against the original.',
    pt: 'As duas digitações são diferentes. Confira ambas com o original.',
    id: 'Kedua isian berbeda. Cocokkan keduanya dengan aslinya.'
  },
  accountOnFile: {
    en: 'This account is already on file for {name}.',
    pt: 'Esta conta já está cadastrada para {name}.',
    id: 'Rekening ini sudah terdaftar atas nama {name}.'
  },
  cardData: {
    en: 'Card data does not belong here, and was dropped.',
    pt: 'Dados de cartão não cabem aqui e foram descartados.',
    id: 'Data kartu tidak boleh di sini, dan telah dibuang.'
  },
  portTaken: {
    en: 'Another device is set up on this port.',
    pt: 'Já há outro aparelho nesta porta.',
    id: 'Perangkat lain sudah memakai port ini.'
  },
  deviceFailed: {
    en: 'That did not work. {why}',
    pt: 'Não funcionou. {why}',
    id: 'Tidak berhasil. {why}'
  },
  cancelled: {
    en: 'Cancelled. Nothing was changed.',
    pt: 'Cancelado. Nada foi alterado.',
    id: 'Dibatalkan. Tidak ada yang berubah.'
  },
  'scale-unstable': {
    en: 'The weight will not settle. Take your hand off the scale, and weigh again.',
    pt: 'O peso não estabiliza. Tire a mão da balança e pese de novo.',
    id: 'Berat tidak stabil. Angkat tangan dari timbangan, lalu timbang lagi.'
  },
  'scale-negative': {
    en: 'The scale is below zero. Empty it, zero it, and weigh again.',
    pt: 'A balança está abaixo de zero. Esvazie, zere e pese de novo.',
    id: 'Timbangan di bawah nol. Kosongkan, nolkan, lalu timbang lagi.'
  },
  'scale-overload': {
    en: 'Too heavy for the scale. Weigh it in parts.',
    pt: 'Pesado demais para a balança. Pese em partes.',
    id: 'Terlalu berat untuk timbangan. Timbang sebagian-sebagian.'
  },
  'scale-empty': {
    en: 'There is nothing on the scale.',
    pt: 'Não há nada na balança.',
    id: 'Tidak ada apa pun di timbangan.'
  },
  'scale-silent': {
    en: 'The scale does not answer. Check its power, its cable and its protocol.',
    pt: 'A balança não responde. Confira a energia, o cabo e o protocolo.',
    id: 'Timbangan tidak menjawab. Periksa daya, kabel, dan protokolnya.'
  },
  'scale-garbled': {
    en: 'The scale’s answer makes no sense. Check its protocol and baud rate, and that it weighs in kg.',
    pt: 'A resposta da balança não faz sentido. Confira o protocolo, a velocidade e se ela pesa em kg.',
    id: 'Jawaban timbangan tidak terbaca. Periksa protokol, baud, dan satuannya (kg).'
  },
  signInFirst: {
    en: 'Sign in first.',
    pt: 'Entre com seu PIN primeiro.',
    id: 'Masuk terlebih dahulu.'
  },
  needsManager: {
    en: 'This needs a manager’s approval.',
    pt: 'Isto precisa da aprovação de um gerente.',
    id: 'Ini memerlukan persetujuan manajer.'
  },
  wrongPin: { en: 'That PIN is wrong.', pt: 'PIN incorreto.', id: 'PIN salah.' },
  waitToRetry: {
    en: 'Too many wrong tries. Wait {seconds} s, and try again.',
    pt: 'Muitas tentativas erradas. Espere {seconds} s e tente de novo.',
    id: 'Terlalu banyak percobaan salah. Tunggu {seconds} detik, lalu coba lagi.'
  },
  lastManager: {
    en: 'The station needs at least one manager.',
    pt: 'A estação precisa de pelo menos um gerente.',
    id: 'Stasiun memerlukan setidaknya satu manajer.'
  },
  notAPixKey: {
    en: 'A Pix key is a CPF or CNPJ that checks out, an e-mail address, a phone starting +55, or a random key.',
    pt: 'A chave Pix é um CPF ou CNPJ válido, um e-mail, um telefone com +55 ou uma chave aleatória.',
    id: 'Kunci Pix berupa CPF atau CNPJ yang sah, surel, telepon berawalan +55, atau kunci acak.'
  },
  closeShiftFirst: {
    en: 'To change the country, first close the shift and empty every basket.',
    pt: 'Para mudar o país, feche o turno e esvazie todas as cestas.',
    id: 'Untuk mengganti negara, tutup sif dan kosongkan semua keranjang dulu.'
  },
  codeTaken: {
    en: 'This code already belongs to {name}.',
    pt: 'Este código já é de {name}.',
    id: 'Kode ini sudah dipakai {name}.'
  },
  notAPlu: {
    en: 'A PLU is one to six digits.',
    pt: 'O PLU tem de um a seis dígitos.',
    id: 'PLU terdiri dari satu sampai enam angka.'
  },
  unitHasStock: {
    en: 'To change how it is sold, first count its stock as zero.',
    pt: 'Para mudar a forma de venda, zere o estoque antes.',
    id: 'Untuk mengubah cara jualnya, nolkan stoknya dulu.'
  },
  basketChanged: {
    en: 'The basket has changed. Look at the total again.',
    pt: 'A cesta mudou. Confira o total de novo.',
    id: 'Keranjang berubah. Periksa lagi totalnya.'
  },
  basketFull: {
    en: 'This basket can take no more. Finish the sale, and start another.',
    pt: 'Esta cesta não comporta mais nada. Finalize a venda e comece outra.',
    id: 'Keranjang ini sudah penuh. Selesaikan penjualan, lalu mulai yang baru.'
  },
  overpaid: {
    en: 'More than that has been paid already. Undo the payments first.',
    pt: 'Já foi pago mais do que isso. Desfaça os pagamentos antes.',
    id: 'Yang dibayar sudah melebihi itu. Batalkan pembayarannya dulu.'
  },
  partlyPaid: {
    en: 'This basket is partly paid. Finish it, or undo its payments.',
    pt: 'Esta cesta está paga em parte. Finalize-a ou desfaça os pagamentos.',
    id: 'Keranjang ini sudah dibayar sebagian. Selesaikan, atau batalkan pembayarannya.'
  },
  'notAQuantity-each': {
    en: 'A quantity is a whole number from 1 to {limit}.',
    pt: 'A quantidade é um número inteiro de 1 a {limit}.',
    id: 'Jumlah harus bilangan bulat dari 1 sampai {limit}.'
  },
  'notAQuantity-kg': {
    en: 'A weight is in kilograms, above zero and up to {limit}, to three decimals.',
    pt: 'O peso é em quilos, acima de zero e até {limit}, com até três decimais.',
    id: 'Berat dalam kilogram, di atas nol dan paling banyak {limit}, hingga tiga desimal.'
  },
  archivedItem: {
    en: '{name} is no longer on sale. A manager can restore it in the catalogue.',
    pt: '{name} não está mais à venda. Um gerente pode restaurá-lo no catálogo.',
    id: '{name} tidak dijual lagi. Manajer dapat memulihkannya di katalog.'
  },
  labelIsFixed: {
    en: 'This item’s quantity and price come from its label. Scan each label by itself.',
    pt: 'A quantidade e o preço deste item vêm da etiqueta. Passe cada etiqueta sozinha.',
    id: 'Jumlah dan harga barang ini berasal dari labelnya. Pindai tiap label sendiri-sendiri.'
  },
  expiredItem: {
    en: 'Do not sell this: {name} expired on {date}.',
    pt: 'Não venda: {name} venceu em {date}.',
    id: 'Jangan dijual: {name} kedaluwarsa pada {date}.'
  },
  brokenLabel: {
    en: 'This label could not be read whole. Scan it again, or type the item’s barcode.',
    pt: 'Não foi possível ler toda a etiqueta. Passe de novo ou digite o código do item.',
    id: 'Label ini tidak terbaca utuh. Pindai lagi, atau ketik kode barangnya.'
  },
  notAnExpiry: {
    en: 'Type the month and year on the card: 08/29.',
    pt: 'Digite o mês e o ano do cartão: 08/29.',
    id: 'Ketik bulan dan tahun pada kartu: 08/29.'
  },
  cardExpired: {
    en: 'This card has expired.',
    pt: 'Este cartão está vencido.',
    id: 'Kartu ini kedaluwarsa.'
  },
  moreThanDue: {
    en: 'That is more than the {due} that is due.',
    pt: 'É mais do que os {due} devidos.',
    id: 'Melebihi tagihan {due}.'
  },
  nothingPaid: {
    en: 'Type the amount that was paid.',
    pt: 'Digite o valor pago.',
    id: 'Ketik jumlah yang dibayar.'
  },
  moreThanBought: {
    en: 'That is more of {name} than is left to return.',
    pt: 'É mais de {name} do que resta para devolver.',
    id: 'Jumlah {name} melebihi yang masih bisa dikembalikan.'
  },
  notReturnable: {
    en: 'Nothing can be returned against this receipt.',
    pt: 'Nada pode ser devolvido com este recibo.',
    id: 'Tidak ada yang bisa dikembalikan dengan struk ini.'
  },
  noShift: {
    en: 'Open a shift first.',
    pt: 'Abra um turno primeiro.',
    id: 'Buka sif terlebih dahulu.'
  },
  shiftIsOpen: {
    en: 'A shift is open already.',
    pt: 'Já há um turno aberto.',
    id: 'Sudah ada sif yang terbuka.'
  },
  moreThanDrawer: {
    en: 'The drawer should hold less than that.',
    pt: 'A gaveta deveria ter menos do que isso.',
    id: 'Isi laci seharusnya kurang dari itu.'
  },
  basketOpen: {
    en: 'A sale is under way. Finish or park it first.',
    pt: 'Há uma venda em andamento. Finalize-a ou deixe-a em espera.',
    id: 'Ada penjualan yang berjalan. Selesaikan atau tunda dulu.'
  },
  nothingToReturn: {
    en: 'Type how many of at least one item came back.',
    pt: 'Digite a quantidade devolvida de pelo menos um item.',
    id: 'Ketik jumlah yang dikembalikan untuk setidaknya satu barang.'
  },
  idOnFile: {
    en: 'That number is on file for {name}. If this is the same person, merge the two records.',
    pt: 'Esse número já é de {name}. Se for a mesma pessoa, unifique os dois cadastros.',
    id: 'Nomor itu sudah terdaftar atas nama {name}. Jika orangnya sama, gabungkan kedua rekam.'
  },
  sameRecord: {
    en: 'These are one record already.',
    pt: 'Já são o mesmo cadastro.',
    id: 'Keduanya sudah satu rekam.'
  },
  noneBornThen: {
    en: 'Nobody with a number like that was born then. Check the document itself.',
    pt: 'Ninguém com número parecido nasceu nessa data. Confira o documento.',
    id: 'Tidak ada pemilik nomor serupa yang lahir pada tanggal itu. Periksa dokumennya.'
  },
  nobodyWaiting: {
    en: 'Nobody is waiting.',
    pt: 'Não há ninguém esperando.',
    id: 'Tidak ada yang menunggu.'
  },
  pastDate: {
    en: 'That date has passed.',
    pt: 'Essa data já passou.',
    id: 'Tanggal itu sudah lewat.'
  },
  askAtTheDesk: {
    en: 'We cannot check you in here just now. Please ask at the desk.',
    pt: 'Não é possível registrar sua chegada aqui agora. Procure a recepção.',
    id: 'Saat ini Anda tidak dapat melapor di sini. Silakan ke meja pendaftaran.'
  },
  noSuchPatient: {
    en: 'We found nobody with that number and date. Try again, or ask at the desk.',
    pt: 'Não achamos ninguém com esse número e essa data. Tente de novo ou procure a recepção.',
    id: 'Tidak ada pasien dengan nomor dan tanggal itu. Coba lagi, atau ke meja pendaftaran.'
  },
  noDirectDebit: {
    en: 'This type of Caixa account takes no direct debit. Ask for a current account.',
    pt: 'Este tipo de conta da Caixa não aceita débito automático. Peça uma conta corrente.',
    id: 'Jenis rekening Caixa ini tidak menerima debit langsung. Minta rekening giro.'
  },
  accountArchived: {
    en: 'This account is on file for {name}, but archived. Restore it under Accounts.',
    pt: 'Esta conta já existe para {name}, mas está arquivada. Restaure-a em Contas.',
    id: 'Rekening ini sudah ada atas nama {name}, tetapi diarsipkan. Pulihkan di Rekening.'
  }
} as const satisfies Section
