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
  cardData: {
    en: 'Card data does not belong here, and was dropped.',
    pt: 'Dados de cartão não cabem aqui e foram descartados.',
    id: 'Data kartu tidak boleh di sini, dan telah dibuang.'
  },
  cancelled: {
    en: 'Cancelled. Nothing was changed.',
    pt: 'Cancelado. Nada foi alterado.',
    id: 'Dibatalkan. Tidak ada yang berubah.'
  },
  busy: {
    en: 'Another program is writing to the data. Try again in a moment.',
    pt: 'Outro programa está gravando nos dados. Tente de novo em instantes.',
    id: 'Program lain sedang menulis ke data. Coba lagi sebentar lagi.'
  },
  unverified: {
    en: 'Well formed, but arithmetic cannot vouch for it.',
    pt: 'Bem formado, mas o cálculo não o garante.',
    id: 'Bentuknya benar, tetapi perhitungan tidak dapat menjaminnya.'
  },
  stillSo: {
    en: 'Nothing has changed yet.',
    pt: 'Nada mudou ainda.',
    id: 'Belum ada yang berubah.'
  },
  notADate: {
    en: 'That is not a date. Give day, month and all four digits of the year: 31/12/1980.',
    pt: 'Isso não é uma data. Informe dia, mês e os quatro dígitos do ano: 31/12/1980.',
    id: 'Itu bukan tanggal. Isi tanggal, bulan, dan empat angka tahun: 31/12/1980.'
  },
  cpfOrPhone: {
    en: 'This is both a CPF and a mobile number. Write a CPF with its dots, or a mobile with +55.',
    pt: 'Isto vale como CPF e como celular. Escreva o CPF com pontos, ou o celular com +55.',
    id: 'Ini sah sebagai CPF maupun nomor ponsel. Tulis CPF dengan titiknya, atau ponsel dengan +55.'
  }
} as const satisfies Section
