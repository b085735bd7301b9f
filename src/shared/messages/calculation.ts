import type { Section } from './section.ts'

export const calculation = {
  check: {
    en: 'Check {number}: {method}',
    pt: 'Verificação {number}: {method}',
    id: 'Pemeriksaan {number}: {method}'
  },
  advisory: {
    en: 'The old rule for the eighth digit, which decides nothing',
    pt: 'A regra antiga do oitavo dígito, que não decide nada',
    id: 'Aturan lama angka kedelapan, yang tidak menentukan'
  },
  weighted: { en: 'a weighted sum', pt: 'soma ponderada', id: 'jumlah berbobot' },
  folded: {
    en: 'a weighted sum of folded products',
    pt: 'soma ponderada de produtos reduzidos',
    id: 'jumlah berbobot dari hasil kali yang diringkas'
  },
  verhoeff: {
    en: 'Verhoeff, from the right',
    pt: 'Verhoeff, a partir da direita',
    id: 'Verhoeff, dari kanan'
  },
  mod97: {
    en: 'modulo 97, the first four characters last',
    pt: 'módulo 97, com os quatro primeiros no fim',
    id: 'modulo 97, empat karakter pertama di akhir'
  },
  crc16: { en: 'CRC-16', pt: 'CRC-16', id: 'CRC-16' },
  character: { en: 'Character', pt: 'Caractere', id: 'Karakter' },
  value: { en: 'Value', pt: 'Valor', id: 'Nilai' },
  weight: { en: 'Weight', pt: 'Peso', id: 'Bobot' },
  product: { en: 'Product', pt: 'Produto', id: 'Hasil kali' },
  term: { en: 'Folded', pt: 'Reduzido', id: 'Diringkas' },
  'running-verhoeff': { en: 'State', pt: 'Estado', id: 'Keadaan' },
  'running-mod97': { en: 'Remainder', pt: 'Resto', id: 'Sisa' },
  'running-crc16': { en: 'Register', pt: 'Registrador', id: 'Register' },
  sum: {
    en: 'The sum is {sum}, which leaves {remainder} when divided by {modulus}.',
    pt: 'A soma é {sum}, que dividida por {modulus} deixa resto {remainder}.',
    id: 'Jumlahnya {sum}, bersisa {remainder} jika dibagi {modulus}.'
  },
  agrees: {
    en: 'The rule gives {expected}, and the number has {found}.',
    pt: 'A regra dá {expected}, e o número tem {found}.',
    id: 'Aturan menghasilkan {expected}, dan nomor memuat {found}.'
  },
  differs: {
    en: 'The rule gives {expected}, but the number has {found}.',
    pt: 'A regra dá {expected}, mas o número tem {found}.',
    id: 'Aturan menghasilkan {expected}, tetapi nomor memuat {found}.'
  },
  none: {
    en: 'The rule has no check digit for that.',
    pt: 'A regra não tem dígito para esse resto.',
    id: 'Aturan tidak punya angka pemeriksa untuk sisa itu.'
  },
  from: {
    en: 'Counting from {date}:',
    pt: 'Contando a partir de {date}:',
    id: 'Dihitung dari {date}:'
  },
  step: { en: 'Step', pt: 'Passo', id: 'Langkah' },
  count: { en: 'Count', pt: 'Quantidade', id: 'Jumlah' },
  shift: { en: 'Modulo 7', pt: 'Módulo 7', id: 'Modulo 7' },
  'rest-of-month': {
    en: 'Days left in its month',
    pt: 'Dias que restam no mês',
    id: 'Sisa hari di bulannya'
  },
  'rest-of-year': {
    en: 'Days in the rest of its year',
    pt: 'Dias no resto do ano',
    id: 'Hari di sisa tahunnya'
  },
  years: {
    en: 'Whole years between',
    pt: 'Anos inteiros entre as datas',
    id: 'Tahun penuh di antaranya'
  },
  'leap-days': { en: 'Their leap days', pt: 'Dias bissextos desses anos', id: 'Hari kabisatnya' },
  'months-before': {
    en: 'Days before the wanted month',
    pt: 'Dias antes do mês procurado',
    id: 'Hari sebelum bulan yang dicari'
  },
  day: { en: 'The wanted day', pt: 'O dia procurado', id: 'Tanggal yang dicari' },
  moves: {
    en: '{sum} leaves {shift} over whole weeks, so for {date} move the weekday on by {shift}.',
    pt: '{sum} deixa {shift} além das semanas inteiras; para {date}, avance o dia da semana em {shift}.',
    id: '{sum} bersisa {shift} dari pekan penuh, jadi untuk {date} majukan harinya sebanyak {shift}.'
  }
} as const satisfies Section
