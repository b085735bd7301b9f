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
    en: 'Not saved yet: this number needs one more look at the original.',
    pt: 'Ainda não foi salvo: este número pede mais uma olhada no original.',
    id: 'Belum tersimpan: nomor ini perlu dilihat sekali lagi di aslinya.'
  },
  entriesDiffer: {
    en: 'The two typings differ. Type it afresh from the original.',
    pt: 'As duas digitações diferem. Digite tudo de novo a partir do original.',
    id: 'Kedua ketikan berbeda. Ketik ulang dari aslinya.'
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
  },
  'data-locked': {
    en: 'The data is encrypted. Give its passphrase to open it.',
    pt: 'Os dados estão criptografados. Informe a frase secreta para abri-los.',
    id: 'Data ini terenkripsi. Masukkan frasa sandinya untuk membuka.'
  },
  'data-in-use': {
    en: 'Another Confere has this data open. Use that one, or close it and try again.',
    pt: 'Outro Confere está com estes dados abertos. Use-o, ou feche-o e tente de novo.',
    id: 'Confere lain sedang membuka data ini. Pakai yang itu, atau tutup lalu coba lagi.'
  },
  'data-damaged': {
    en: 'The database is damaged or missing, and has been left as it is. Restore a backup: the damaged file will be kept.',
    pt: 'O banco de dados está danificado ou ausente, e ficou como estava. Restaure uma cópia de segurança: o arquivo danificado será guardado.',
    id: 'Basis data rusak atau hilang, dan dibiarkan apa adanya. Pulihkan cadangan: berkas yang rusak akan disimpan.'
  },
  'data-newer': {
    en: 'A newer Confere wrote this data, which has not been changed. Install the newer release to open it.',
    pt: 'Um Confere mais novo gravou estes dados, que não foram alterados. Instale a versão mais nova para abri-los.',
    id: 'Data ini ditulis oleh Confere yang lebih baru, dan tidak diubah. Pasang rilis yang lebih baru untuk membukanya.'
  },
  'data-disk': {
    en: 'The disk is full or cannot be written to, so the last step was not saved. All before it is safe. Free some space or check the folder’s permissions, and try again.',
    pt: 'O disco está cheio ou não aceita gravação, e o último passo não foi salvo. Tudo o que veio antes está seguro. Libere espaço ou confira as permissões da pasta e tente de novo.',
    id: 'Disk penuh atau tidak dapat ditulisi, jadi langkah terakhir tidak tersimpan. Semua sebelumnya aman. Kosongkan ruang atau periksa izin folder, lalu coba lagi.'
  },
  busy: {
    en: 'Another program is writing to the data. Try again in a moment.',
    pt: 'Outro programa está gravando nos dados. Tente de novo em instantes.',
    id: 'Program lain sedang menulis ke data. Coba lagi sebentar lagi.'
  },
  wrongPassphrase: {
    en: 'That passphrase is wrong. Nothing was changed.',
    pt: 'Frase secreta incorreta. Nada foi alterado.',
    id: 'Frasa sandi salah. Tidak ada yang berubah.'
  },
  shortPassphrase: {
    en: 'Use at least {length} characters. A few words are best.',
    pt: 'Use pelo menos {length} caracteres. O melhor são algumas palavras.',
    id: 'Gunakan setidaknya {length} karakter. Beberapa kata lebih baik.'
  },
  'backup-damaged': {
    en: 'That file is damaged, or is no backup of Confere’s. Nothing was changed.',
    pt: 'Esse arquivo está danificado ou não é uma cópia do Confere. Nada foi alterado.',
    id: 'Berkas itu rusak, atau bukan cadangan Confere. Tidak ada yang berubah.'
  },
  'backup-newer': {
    en: 'A newer Confere made that backup. Nothing was changed.',
    pt: 'Um Confere mais novo fez essa cópia. Nada foi alterado.',
    id: 'Cadangan itu dibuat oleh Confere yang lebih baru. Tidak ada yang berubah.'
  },
  'backup-locked': {
    en: 'That backup is encrypted. Give the passphrase that it was made under.',
    pt: 'Essa cópia está criptografada. Informe a frase secreta de quando foi feita.',
    id: 'Cadangan itu terenkripsi. Masukkan frasa sandi saat cadangan dibuat.'
  },
  backupFailed: {
    en: 'No backup could be written to {path}. Check that it has room, and may be written to.',
    pt: 'Não foi possível gravar a cópia em {path}. Veja se há espaço e permissão.',
    id: 'Cadangan tidak dapat ditulis ke {path}. Pastikan ada ruang dan izin menulis.'
  },
  noSuchFile: {
    en: 'There is no file that can be read at {path}.',
    pt: 'Não há arquivo legível em {path}.',
    id: 'Tidak ada berkas yang bisa dibaca di {path}.'
  },
  noSuchFolder: {
    en: 'There is no folder that can be opened at {path}.',
    pt: 'Não há pasta que possa ser aberta em {path}.',
    id: 'Tidak ada folder yang bisa dibuka di {path}.'
  },
  notATable: {
    en: 'This is no CSV file or workbook, or it is damaged. Save it as xlsx or as CSV, with no password.',
    pt: 'Isto não é um CSV nem uma planilha, ou está danificado. Salve como xlsx ou CSV, sem senha.',
    id: 'Ini bukan berkas CSV atau buku kerja, atau rusak. Simpan sebagai xlsx atau CSV, tanpa sandi.'
  },
  unknownEncoding: {
    en: 'This file’s encoding is mixed, or is not UTF-8, UTF-16 or Windows-1252, so its accents would be misread. Save it as CSV UTF-8.',
    pt: 'A codificação deste arquivo é mista, ou não é UTF-8, UTF-16 nem Windows-1252, e os acentos sairiam errados. Salve como CSV UTF-8.',
    id: 'Pengodean berkas ini campuran, atau bukan UTF-8, UTF-16, maupun Windows-1252, sehingga aksennya akan salah. Simpan sebagai CSV UTF-8.'
  },
  emptyFile: {
    en: 'This file has no rows.',
    pt: 'Este arquivo não tem linhas.',
    id: 'Berkas ini tidak berisi baris.'
  },
  fileTooLarge: {
    en: 'This file is over the limit of {limit} MB. Split it.',
    pt: 'Este arquivo passa do limite de {limit} MB. Divida-o.',
    id: 'Berkas ini melebihi batas {limit} MB. Pecah menjadi beberapa.'
  },
  xlsxTooLarge: {
    en: 'Unpacked, this workbook is over the limit of {limit} MB. Save it as CSV.',
    pt: 'Descompactada, esta planilha passa do limite de {limit} MB. Salve como CSV.',
    id: 'Setelah dibuka, buku kerja ini melebihi batas {limit} MB. Simpan sebagai CSV.'
  },
  tooLongForXlsx: {
    en: 'This list has over {limit, number} rows. Export it as CSV.',
    pt: 'Esta lista tem mais de {limit, number} linhas. Exporte como CSV.',
    id: 'Daftar ini lebih dari {limit, number} baris. Ekspor sebagai CSV.'
  },
  tooManyRows: {
    en: 'This file is over the limit of {limit, number} rows. Split it.',
    pt: 'Este arquivo passa do limite de {limit, number} linhas. Divida-o.',
    id: 'Berkas ini melebihi batas {limit, number} baris. Pecah menjadi beberapa.'
  },
  tooManyColumns: {
    en: 'This file is over the limit of {limit} columns.',
    pt: 'Este arquivo passa do limite de {limit} colunas.',
    id: 'Berkas ini melebihi batas {limit} kolom.'
  },
  rowTooLong: {
    en: 'Row {row} is far too long, or has a quotation mark that is never closed.',
    pt: 'A linha {row} é longa demais ou tem aspas que não se fecham.',
    id: 'Baris {row} terlalu panjang, atau ada tanda kutip yang tidak ditutup.'
  },
  openQuote: {
    en: 'Row {row} has a quotation mark that is never closed.',
    pt: 'A linha {row} tem aspas que não se fecham.',
    id: 'Baris {row} memiliki tanda kutip yang tidak ditutup.'
  },
  cellTooLong: {
    en: 'A cell is too long: the limit is {limit} characters.',
    pt: 'Uma célula é longa demais: o limite é de {limit} caracteres.',
    id: 'Ada sel yang terlalu panjang: batasnya {limit} karakter.'
  },
  extraCells: {
    en: 'It has more cells than the header. A comma in a name or a price needs quotation marks.',
    pt: 'Tem mais células que o cabeçalho. Uma vírgula no nome ou no preço precisa de aspas.',
    id: 'Selnya lebih banyak daripada judul kolom. Koma dalam nama atau harga perlu tanda kutip.'
  },
  emptyCell: {
    en: 'This is empty, and is needed.',
    pt: 'Está vazio e é obrigatório.',
    id: 'Ini kosong, padahal wajib diisi.'
  },
  brokenText: {
    en: 'It holds a control character, or a letter that was lost on the way.',
    pt: 'Há um caractere de controle ou uma letra que se perdeu.',
    id: 'Ada karakter kontrol, atau huruf yang sudah rusak.'
  },
  scientific: {
    en: 'A spreadsheet rounded this into scientific notation, and its last digits are lost. Format the column as text, and enter it again.',
    pt: 'A planilha arredondou isto em notação científica e os últimos dígitos se perderam. Formate a coluna como texto e digite de novo.',
    id: 'Lembar kerja membulatkannya ke notasi ilmiah, dan angka terakhirnya hilang. Format kolom sebagai teks, lalu masukkan lagi.'
  },
  notAFigure: {
    en: '“{text}” is not a figure that can be used here.',
    pt: '“{text}” não é um valor aceito aqui.',
    id: '“{text}” bukan angka yang bisa dipakai di sini.'
  },
  tooPrecise: {
    en: '“{text}” has more than {decimals} decimal places.',
    pt: '“{text}” tem mais de {decimals} casas decimais.',
    id: '“{text}” memiliki lebih dari {decimals} angka desimal.'
  },
  notAChoice: {
    en: '“{text}” is none of: {choices}.',
    pt: '“{text}” não é nenhum destes: {choices}.',
    id: '“{text}” bukan salah satu dari: {choices}.'
  },
  'doubtful-figure': {
    en: '“{text}” can be read two ways, and the rest of the file does not settle it. Say which is the decimal mark.',
    pt: '“{text}” pode ser lido de dois jeitos, e o resto do arquivo não resolve. Diga qual é o sinal decimal.',
    id: '“{text}” dapat dibaca dua cara, dan bagian lain berkas tidak memastikannya. Tentukan tanda desimalnya.'
  },
  'doubtful-date': {
    en: '“{text}” can be read two ways, and the column has both orders. Say whether the day or the month comes first.',
    pt: '“{text}” pode ser lida de dois modos, e a coluna tem as duas ordens. Diga se vem primeiro o dia ou o mês.',
    id: '“{text}” dapat dibaca dua cara, dan kolomnya memuat kedua urutan. Tentukan tanggal atau bulan yang lebih dulu.'
  },
  'doubtful-document': {
    en: 'With its zeros back this is both a CPF and a CNPJ. Write it in full.',
    pt: 'Com os zeros de volta, isto é CPF e CNPJ ao mesmo tempo. Escreva por inteiro.',
    id: 'Dengan nolnya dikembalikan, ini sah sebagai CPF maupun CNPJ. Tulis secara lengkap.'
  },
  idTaken: {
    en: 'This number is on file for {record}, who may be another person: the name, the date of birth or another ID differs.',
    pt: 'Este número está no prontuário {record}, que pode ser de outra pessoa: o nome, o nascimento ou outro documento difere.',
    id: 'Nomor ini tercatat pada {record}, yang mungkin orang lain: nama, tanggal lahir, atau identitas lain berbeda.'
  },
  unverified: {
    en: 'Well formed, but arithmetic cannot vouch for it.',
    pt: 'Bem formado, mas o cálculo não o garante.',
    id: 'Bentuknya benar, tetapi perhitungan tidak dapat menjaminnya.'
  },
  importRunning: {
    en: 'An import is under way. Wait for it to finish.',
    pt: 'Há uma importação em andamento. Espere terminar.',
    id: 'Ada impor yang sedang berjalan. Tunggu sampai selesai.'
  },
  stillSo: {
    en: 'Nothing has changed yet.',
    pt: 'Nada mudou ainda.',
    id: 'Belum ada yang berubah.'
  },
  'doubtful-rate': {
    en: 'This could be a share or a per cent. Write it with its sign: 15% or 0.15%.',
    pt: 'Isto pode ser fração ou porcentagem. Escreva com o sinal: 15% ou 0,15%.',
    id: 'Ini bisa berarti pecahan atau persen. Tulis dengan tandanya: 15% atau 0,15%.'
  },
  moreThanDrawer: {
    en: 'That is more than the drawer should have in it.',
    pt: 'Isso é mais do que deveria haver na gaveta.',
    id: 'Itu lebih dari isi laci yang seharusnya.'
  },
  missingColumn: {
    en: 'No column was found for “{column}”: give one that header. The headers are: {headers}.',
    pt: 'Não foi achada a coluna de “{column}”: dê esse cabeçalho a uma delas. Os cabeçalhos são: {headers}.',
    id: 'Kolom untuk “{column}” tidak ditemukan: beri salah satu judul itu. Judul kolomnya: {headers}.'
  },
  gramsOrKilos: {
    en: 'That would be {text} kg. For grams, type {grams}. If it is that heavy, type {kilos}.',
    pt: 'Isso daria {text} kg. Para gramas, digite {grams}. Se pesa isso mesmo, digite {kilos}.',
    id: 'Itu berarti {text} kg. Untuk gram, ketik {grams}. Jika memang seberat itu, ketik {kilos}.'
  },
  tooMuchChange: {
    en: 'The change would be {change}, more than the largest note. Check the amount.',
    pt: 'O troco seria de {change}, mais que a maior nota. Confira o valor.',
    id: 'Kembaliannya {change}, lebih dari pecahan terbesar. Periksa jumlahnya.'
  },
  nameTaken: {
    en: 'Somebody on the staff has that name. Add an initial or a surname.',
    pt: 'Alguém da equipe já tem esse nome. Acrescente uma inicial ou o sobrenome.',
    id: 'Nama itu sudah dipakai staf lain. Tambahkan inisial atau nama belakang.'
  },
  notADate: {
    en: 'That is not a date. Give day, month and all four digits of the year: 31/12/1980.',
    pt: 'Isso não é uma data. Informe dia, mês e os quatro dígitos do ano: 31/12/1980.',
    id: 'Itu bukan tanggal. Isi tanggal, bulan, dan empat angka tahun: 31/12/1980.'
  },
  duplicateRow: {
    en: 'Rows {first} and {second} have the same code or number, or the same name and nothing to tell them apart. Only row {first} can be taken.',
    pt: 'As linhas {first} e {second} têm o mesmo código ou número, ou o mesmo nome e nada que as distinga. Só a linha {first} pode entrar.',
    id: 'Baris {first} dan {second} memiliki kode atau nomor yang sama, atau nama yang sama tanpa pembeda. Hanya baris {first} yang bisa diambil.'
  },
  cpfOrPhone: {
    en: 'This is both a CPF and a mobile number. Write a CPF with its dots, or a mobile with +55.',
    pt: 'Isto vale como CPF e como celular. Escreva o CPF com pontos, ou o celular com +55.',
    id: 'Ini sah sebagai CPF maupun nomor ponsel. Tulis CPF dengan titiknya, atau ponsel dengan +55.'
  },
  loginFailed: {
    en: 'The entry that starts Confere at login could not be written: {why}',
    pt: 'Não foi possível gravar a entrada que abre o Confere ao entrar no sistema: {why}',
    id: 'Entri yang menjalankan Confere saat masuk tidak dapat ditulis: {why}'
  },
  managersOnly: {
    en: 'Only a manager can do that.',
    pt: 'Só um gerente pode fazer isso.',
    id: 'Hanya manajer yang dapat melakukannya.'
  },
  buyerNeeded: {
    en: 'A sale this large needs the buyer’s details. Go back, and press Alt+C.',
    pt: 'Uma venda deste valor precisa dos dados do comprador. Volte e tecle Alt+C.',
    id: 'Penjualan sebesar ini memerlukan data pembeli. Kembali, lalu tekan Alt+C.'
  },
  clockInDoubt: {
    en: 'This computer’s clock says {now}, but it has said {seen}. Set it right before selling.',
    pt: 'O relógio deste computador marca {now}, mas já marcou {seen}. Acerte-o antes de vender.',
    id: 'Jam komputer ini menunjukkan {now}, padahal pernah menunjukkan {seen}. Betulkan sebelum berjualan.'
  },
  clockImpossible: {
    en: 'That date cannot be right. Set the clock in the system’s settings.',
    pt: 'Essa data não pode estar certa. Acerte o relógio nas configurações do sistema.',
    id: 'Tanggal itu tidak mungkin benar. Atur jam di pengaturan sistem.'
  },
  alreadyReturned: {
    en: 'Part of this sale has come back already. Take a return for the rest.',
    pt: 'Parte desta venda já foi devolvida. Faça uma devolução do restante.',
    id: 'Sebagian penjualan ini sudah diretur. Buat retur untuk sisanya.'
  },
  drawerShort: {
    en: 'The drawer should hold less cash than this refund.',
    pt: 'A gaveta deve ter menos dinheiro do que esta devolução.',
    id: 'Uang di laci seharusnya kurang dari pengembalian ini.'
  },
  notAPeriod: {
    en: 'The last day must follow the first, within {days} days.',
    pt: 'O último dia deve vir depois do primeiro, em até {days} dias.',
    id: 'Hari terakhir harus setelah hari pertama, paling lama {days} hari.'
  },
  countFirst: {
    en: 'The takings are shown once the drawer has been counted. A manager can see them now.',
    pt: 'Os valores aparecem depois que a gaveta for contada. Um gerente pode vê-los agora.',
    id: 'Pendapatan ditampilkan setelah laci dihitung. Manajer dapat melihatnya sekarang.'
  },
  notQris: {
    en: 'That is not a shop’s standing QRIS code. Scan the one on the counter again.',
    pt: 'Este não é o código QRIS fixo de uma loja. Leia de novo o do balcão.',
    id: 'Itu bukan kode QRIS statis toko. Pindai lagi kode di meja kasir.'
  },
  workbookTooHeavy: {
    en: 'This workbook takes too much memory or time to read. Save it as CSV.',
    pt: 'Esta planilha exige memória ou tempo demais para ser lida. Salve como CSV.',
    id: 'Buku kerja ini memakan terlalu banyak memori atau waktu. Simpan sebagai CSV.'
  },
  noSuchSheet: {
    en: 'There is no sheet “{name}”. The sheets are: {names}.',
    pt: 'Não há planilha “{name}”. As planilhas são: {names}.',
    id: 'Tidak ada lembar “{name}”. Lembar yang ada: {names}.'
  },
  answerFirst: {
    en: 'Answer the questions about the columns first.',
    pt: 'Responda antes às perguntas sobre as colunas.',
    id: 'Jawab dulu pertanyaan tentang kolom.'
  },
  errorCell: {
    en: 'The spreadsheet has an error here: {text}.',
    pt: 'A planilha tem um erro aqui: {text}.',
    id: 'Lembar kerja memuat galat di sini: {text}.'
  },
  oddDate: {
    en: '“{text}” is a date only if read the other way round from the rest. Mend it, or say whether the day or the month comes first.',
    pt: '“{text}” só é uma data se for lida ao contrário das demais. Corrija, ou diga se vem primeiro o dia ou o mês.',
    id: '“{text}” hanya sah jika dibaca terbalik dari yang lain. Perbaiki, atau tentukan apakah hari atau bulan yang lebih dulu.'
  },
  notOnFile: {
    en: 'It is not in the catalogue, and a new item needs a name and a price.',
    pt: 'Não está no catálogo, e um item novo precisa de nome e preço.',
    id: 'Tidak ada di katalog, dan barang baru memerlukan nama dan harga.'
  },
  otherWeight: {
    en: '“{text}” is no unit here. An item is sold by the unit or by the kilogram.',
    pt: '“{text}” não é uma unidade aceita. Um item é vendido por unidade ou por quilo.',
    id: '“{text}” bukan satuan di sini. Barang dijual per buah atau per kilogram.'
  },
  tooManyNumbers: {
    en: 'That makes more than {limit} numbers on one record.',
    pt: 'Isso dá mais de {limit} números em um só cadastro.',
    id: 'Itu membuat lebih dari {limit} nomor pada satu data.'
  },
  tenderNameTaken: {
    en: '“{name}” is a tender that Confere has already.',
    pt: '“{name}” já é uma forma de pagamento do Confere.',
    id: '“{name}” sudah menjadi cara bayar di Confere.'
  },
  xlsTooLarge: {
    en: 'This xls is over the limit of {limit} MB. Save it as xlsx or as CSV.',
    pt: 'Este xls passa do limite de {limit} MB. Salve como xlsx ou CSV.',
    id: 'Berkas xls ini melebihi batas {limit} MB. Simpan sebagai xlsx atau CSV.'
  }
} as const satisfies Section
