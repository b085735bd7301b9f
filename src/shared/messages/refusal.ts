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
  basketChanged: {
    en: 'This is no longer the open basket. Look at it again.',
    pt: 'Esta não é mais a cesta aberta. Confira de novo.',
    id: 'Ini bukan lagi keranjang yang terbuka. Periksa lagi.'
  },
  tooLittleCash: {
    en: 'That is less than the total of {total}.',
    pt: 'É menos que o total de {total}.',
    id: 'Kurang dari total {total}.'
  },
  needsWeight: {
    en: '{name} is sold by weight. Scan its scale label.',
    pt: '{name} é vendido por peso. Passe a etiqueta da balança.',
    id: '{name} dijual per berat. Pindai label timbangannya.'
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
  barcodeTaken: {
    en: 'This barcode already belongs to {name}.',
    pt: 'Este código de barras já é de {name}.',
    id: 'Kode batang ini sudah dipakai {name}.'
  },
  idOnFile: {
    en: 'This number is already on file, for {name}.',
    pt: 'Este número já está cadastrado para {name}.',
    id: 'Nomor ini sudah terdaftar atas nama {name}.'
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
  }
} as const satisfies Section
