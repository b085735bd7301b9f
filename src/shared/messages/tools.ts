import type { Section } from './section.ts'

export const tools = {
  check: { en: 'Check', pt: 'Conferir', id: 'Periksa' },
  complete: { en: 'Complete', pt: 'Completar', id: 'Lengkapi' },
  generate: { en: 'Generate', pt: 'Gerar', id: 'Buat' },
  weekday: { en: 'Weekday', pt: 'Dia da semana', id: 'Hari' },
  answer: { en: 'Answer', pt: 'Resposta', id: 'Jawaban' },
  number: { en: 'Number', pt: 'Número', id: 'Nomor' },
  nothingKept: {
    en: 'Nothing typed here is saved.',
    pt: 'Nada do que se digita aqui é salvo.',
    id: 'Yang diketik di sini tidak disimpan.'
  },
  kind: { en: 'Kind', pt: 'Tipo', id: 'Jenis' },
  anyKind: { en: 'Work it out', pt: 'Descobrir', id: 'Kenali sendiri' },
  checkTitle: {
    en: 'Check any number',
    pt: 'Confira qualquer número',
    id: 'Periksa nomor apa saja'
  },
  checkHint: {
    en: 'Type, paste or scan an ID, a barcode, an account or a payment slip, and see its calculation.',
    pt: 'Digite, cole ou leia um documento, código de barras, conta ou boleto e veja o cálculo.',
    id: 'Ketik, tempel, atau pindai identitas, kode batang, rekening, atau tagihan, lalu lihat perhitungannya.'
  },
  unrecognised: {
    en: 'This is no kind of number that Confere knows.',
    pt: 'Não é um tipo de número que o Confere conheça.',
    id: 'Ini bukan jenis nomor yang dikenal Confere.'
  },
  unrecognisedHint: {
    en: 'Keep typing, or choose its kind to see what is wrong.',
    pt: 'Continue digitando ou escolha o tipo para ver o que há de errado.',
    id: 'Lanjutkan mengetik, atau pilih jenisnya untuk melihat kesalahannya.'
  },
  readAs: { en: 'read as {name}', pt: 'lido como {name}', id: 'dibaca sebagai {name}' },
  alsoPasses: {
    en: 'passes as {names} too',
    pt: 'também passa como {names}',
    id: 'juga lolos sebagai {names}'
  },
  otherKinds: {
    en: 'Read another way:',
    pt: 'Lido de outro modo:',
    id: 'Dibaca dengan cara lain:'
  },
  valid: { en: 'valid', pt: 'válido', id: 'sah' },
  invalid: { en: 'nearly', pt: 'quase', id: 'hampir' },
  unverified: { en: 'unverified', pt: 'sem conferência', id: 'tak terperiksa' },
  body: {
    en: 'Number without its check digits',
    pt: 'Número sem os dígitos verificadores',
    id: 'Nomor tanpa angka pemeriksa'
  },
  bodyHint: {
    en: 'Never use this to mend a mistyped number: the result would be somebody else’s.',
    pt: 'Nunca use isto para corrigir um número errado: o resultado seria o de outra pessoa.',
    id: 'Jangan pakai ini untuk membetulkan salah ketik: hasilnya akan menjadi nomor orang lain.'
  },
  completeTitle: {
    en: 'Add the check digits',
    pt: 'Acrescente os dígitos verificadores',
    id: 'Tambahkan angka pemeriksa'
  },
  completeHint: {
    en: 'For a number that you issue yourself, or one from a list that left them out.',
    pt: 'Para um número que você mesmo emite, ou de uma lista que os omitiu.',
    id: 'Untuk nomor yang Anda terbitkan sendiri, atau dari daftar yang tidak memuatnya.'
  },
  variant: { en: 'Variant', pt: 'Variante', id: 'Varian' },
  anyVariant: { en: 'Any', pt: 'Qualquer', id: 'Apa saja' },
  testOnly: { en: 'For tests only', pt: 'Apenas para testes', id: 'Hanya untuk pengujian' },
  testOnlyHint: {
    en: 'These pass the arithmetic, and one may by chance be somebody’s own.',
    pt: 'Passam no cálculo, e algum pode por acaso ser de alguém.',
    id: 'Nomor ini lolos perhitungan, dan bisa saja kebetulan milik seseorang.'
  },
  test: { en: 'Test', pt: 'Teste', id: 'Uji' },
  again: { en: 'Others', pt: 'Outros', id: 'Yang lain' },
  date: { en: 'Date', pt: 'Data', id: 'Tanggal' },
  knownDate: { en: 'Count from', pt: 'Contar a partir de', id: 'Hitung dari' },
  weekdayTitle: {
    en: 'Work out a weekday',
    pt: 'Descubra o dia da semana',
    id: 'Hitung nama hari'
  },
  weekdayHint: {
    en: 'Type any date, and follow the six steps from a day that you know.',
    pt: 'Digite uma data e acompanhe os seis passos a partir de um dia conhecido.',
    id: 'Ketik tanggal apa saja, lalu ikuti enam langkah dari hari yang Anda ketahui.'
  },
  file: { en: 'A file', pt: 'Arquivo', id: 'Berkas' },
  fileTitle: {
    en: 'Check a whole column',
    pt: 'Confira uma coluna inteira',
    id: 'Periksa satu kolom penuh'
  },
  fileHint: {
    en: 'Find the mistyped numbers in a CSV, TSV or xlsx file. Nothing is imported.',
    pt: 'Encontre os números errados em um arquivo CSV, TSV ou xlsx. Nada é importado.',
    id: 'Temukan nomor yang salah ketik di berkas CSV, TSV, atau xlsx. Tidak ada yang diimpor.'
  }
} as const satisfies Section
