import type { Section } from '../../messages/section.ts'

export const refusal = {
  missingColumn: {
    en: 'No column was found for “{column}”: give one that header. The headers are: {headers}.',
    pt: 'Não foi achada a coluna de “{column}”: dê esse cabeçalho a uma delas. Os cabeçalhos são: {headers}.',
    id: 'Kolom untuk “{column}” tidak ditemukan: beri salah satu judul itu. Judul kolomnya: {headers}.'
  },
  'doubtful-date': {
    en: '“{text}” can be read two ways, and the column has both orders. Say whether the day or the month comes first.',
    pt: '“{text}” pode ser lida de dois modos, e a coluna tem as duas ordens. Diga se vem primeiro o dia ou o mês.',
    id: '“{text}” dapat dibaca dua cara, dan kolomnya memuat kedua urutan. Tentukan tanggal atau bulan yang lebih dulu.'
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
  duplicateRow: {
    en: 'Rows {first} and {second} have the same code or number, or the same name and nothing to tell them apart. Only row {first} can be taken.',
    pt: 'As linhas {first} e {second} têm o mesmo código ou número, ou o mesmo nome e nada que as distinga. Só a linha {first} pode entrar.',
    id: 'Baris {first} dan {second} memiliki kode atau nomor yang sama, atau nama yang sama tanpa pembeda. Hanya baris {first} yang bisa diambil.'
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
  xlsTooLarge: {
    en: 'This xls is over the limit of {limit} MB. Save it as xlsx or as CSV.',
    pt: 'Este xls passa do limite de {limit} MB. Salve como xlsx ou CSV.',
    id: 'Berkas xls ini melebihi batas {limit} MB. Simpan sebagai xlsx atau CSV.'
  },
  cellTooLong: {
    en: 'A cell is too long: the limit is {limit} characters.',
    pt: 'Uma célula é longa demais: o limite é de {limit} caracteres.',
    id: 'Ada sel yang terlalu panjang: batasnya {limit} karakter.'
  },
  notAFigure: {
    en: '“{text}” is not a figure that can be used here.',
    pt: '“{text}” não é um valor aceito aqui.',
    id: '“{text}” bukan angka yang bisa dipakai di sini.'
  },
  importRunning: {
    en: 'An import is under way. Wait for it to finish.',
    pt: 'Há uma importação em andamento. Espere terminar.',
    id: 'Ada impor yang sedang berjalan. Tunggu sampai selesai.'
  },
  tooManyNumbers: {
    en: 'That makes more than {limit} numbers on one record.',
    pt: 'Isso dá mais de {limit} números em um só cadastro.',
    id: 'Itu membuat lebih dari {limit} nomor pada satu data.'
  },
  notARecord: {
    en: 'Line {row} is no FHIR Patient or Bundle, or is broken JSON.',
    pt: 'A linha {row} não é um Patient nem um Bundle FHIR, ou é JSON inválido.',
    id: 'Baris {row} bukan Patient atau Bundle FHIR, atau JSON-nya rusak.'
  },
  jsonTooLarge: {
    en: 'One JSON value may have up to {limit} MB. Write one resource on each line.',
    pt: 'Um valor JSON pode ter até {limit} MB. Escreva um recurso por linha.',
    id: 'Satu nilai JSON paling besar {limit} MB. Tulis satu resource per baris.'
  },
  noSuchFormat: {
    en: 'This list cannot be written in that format.',
    pt: 'Esta lista não pode ser gravada nesse formato.',
    id: 'Daftar ini tidak bisa ditulis dalam format itu.'
  }
} as const satisfies Section
