import type { Section } from './section.ts'

export const history = {
  name: { en: 'Name', pt: 'Nome', id: 'Nama' },
  birthDate: { en: 'Date of birth', pt: 'Data de nascimento', id: 'Tanggal lahir' },
  phone: { en: 'Phone', pt: 'Telefone', id: 'Telepon' },
  ids: { en: 'Documents', pt: 'Documentos', id: 'Dokumen' },
  merged: { en: 'Merged in', pt: 'Unificado', id: 'Digabungkan' },
  holder: { en: 'Holder', pt: 'Titular', id: 'Pemilik rekening' },
  document: { en: 'Document', pt: 'Documento', id: 'Dokumen' },
  number: { en: 'Account', pt: 'Conta', id: 'Rekening' },
  purpose: { en: 'Purpose', pt: 'Finalidade', id: 'Tujuan' },
  archived: { en: 'Archived', pt: 'Arquivada', id: 'Diarsipkan' },
  restored: { en: 'Restored', pt: 'Restaurada', id: 'Dipulihkan' },
  unmerged: { en: 'Merge undone', pt: 'Unificação desfeita', id: 'Penggabungan dibatalkan' },
  type: { en: 'Type', pt: 'Modalidade', id: 'Tipe' },
  record: { en: 'Record', pt: 'Prontuário', id: 'Rekam' }
} as const satisfies Section
