import type { Section } from '../../messages/section.ts'

export const files = {
  patients: { en: 'Patients', pt: 'Pacientes', id: 'Pasien' },
  visits: { en: 'Visits', pt: 'Visitas', id: 'Kunjungan' }
} as const satisfies Section

export const column = {
  birth_date: { en: 'Date of birth', pt: 'Data de nascimento', id: 'Tanggal lahir' },
  cpf: { en: 'CPF', pt: 'CPF', id: 'CPF' },
  cns: { en: 'CNS', pt: 'CNS', id: 'CNS' },
  nhi: { en: 'NHI', pt: 'NHI', id: 'NHI' },
  phone: { en: 'Phone', pt: 'Telefone', id: 'Telepon' },
  titulo: { en: 'Título', pt: 'Título', id: 'Título' },
  passport: { en: 'Passport', pt: 'Passaporte', id: 'Paspor' },
  nik: { en: 'NIK', pt: 'NIK', id: 'NIK' },
  record: { en: 'Record', pt: 'Prontuário', id: 'Rekam medis' },
  surname: { en: 'Surname', pt: 'Sobrenome', id: 'Nama belakang' },
  flags: { en: 'Flags', pt: 'Ressalvas', id: 'Tanda' },
  middle_name: { en: 'Middle name', pt: 'Nome do meio', id: 'Nama tengah' },
  any_id: {
    en: 'An ID of any kind',
    pt: 'Documento de qualquer tipo',
    id: 'Identitas jenis apa pun'
  }
} as const satisfies Section

export const leftover = {
  ids: {
    en: '“{header}” holds ID numbers, and is not used. Whose are they?',
    pt: '“{header}” tem números de documento, e não é usada. De quem são?',
    id: '“{header}” berisi nomor identitas, dan tidak dipakai. Milik siapa?'
  },
  death: {
    en: '“{header}” says that some of these patients have died. Left out, they come in like the rest.',
    pt: '“{header}” indica que alguns pacientes faleceram. Sem ela, eles entram como os demais.',
    id: '“{header}” menyatakan sebagian pasien telah meninggal. Jika dilewati, mereka masuk seperti yang lain.'
  }
} as const satisfies Section

export const rows = {
  'like-name': {
    en: 'Check {column}: somebody on file has a similar name and the same date of birth, in {count, plural, one {# row} other {# rows}}: {rows}.',
    pt: 'Confira {column}: há cadastro com nome parecido e a mesma data de nascimento, em {count, plural, one {# linha} other {# linhas}}: {rows}.',
    id: 'Periksa {column}: ada pasien bernama mirip dan bertanggal lahir sama, pada {count, plural, other {# baris}}: {rows}.'
  }
} as const satisfies Section
