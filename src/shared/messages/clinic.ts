import type { Section } from './section.ts'

export const clinic = {
  newPatient: { en: 'New patient', pt: 'Novo paciente', id: 'Pasien baru' },
  patients: { en: 'Patients', pt: 'Pacientes', id: 'Pasien' },
  idNumber: { en: 'CPF or NHI', pt: 'CPF ou NHI', id: 'CPF atau NHI' },
  fullName: { en: 'Full name', pt: 'Nome completo', id: 'Nama lengkap' },
  birthDate: { en: 'Date of birth', pt: 'Data de nascimento', id: 'Tanggal lahir' },
  phone: { en: 'Phone', pt: 'Telefone', id: 'Telepon' },
  register: { en: 'Register patient', pt: 'Cadastrar paciente', id: 'Daftarkan pasien' },
  registered: {
    en: '{name} is registered',
    pt: '{name}: cadastro feito',
    id: '{name} sudah terdaftar'
  },
  search: {
    en: 'Find by name or ID',
    pt: 'Buscar por nome ou documento',
    id: 'Cari nama atau nomor identitas'
  },
  age: {
    en: '{years, plural, one {# year} other {# years}}',
    pt: '{years, plural, =0 {# anos} one {# ano} other {# anos}}',
    id: '{years, plural, other {# tahun}}'
  },
  noPatients: { en: 'No patients yet', pt: 'Nenhum paciente ainda', id: 'Belum ada pasien' },
  noPatientsHint: {
    en: 'Register the first one with the form.',
    pt: 'Cadastre o primeiro no formulário.',
    id: 'Daftarkan yang pertama lewat formulir.'
  }
} as const satisfies Section
