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
  }
} as const satisfies Section
