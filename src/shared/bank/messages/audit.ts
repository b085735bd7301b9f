import type { Section } from '../../messages/section.ts'

export const audit = {
  accountAdded: { en: 'Entered account', pt: 'Cadastrou a conta', id: 'Memasukkan rekening' },
  accountChanged: { en: 'Changed account', pt: 'Alterou a conta', id: 'Mengubah rekening' },
  accountArchived: { en: 'Archived account', pt: 'Arquivou a conta', id: 'Mengarsipkan rekening' },
  accountRestored: { en: 'Restored account', pt: 'Restaurou a conta', id: 'Memulihkan rekening' },
  accountVouched: { en: 'Vouched for account', pt: 'Atestou a conta', id: 'Menjamin rekening' }
} as const satisfies Section

export const approval = {
  'accounts.archive': {
    en: 'Archive or restore an account',
    pt: 'Arquivar ou restaurar uma conta',
    id: 'Mengarsipkan atau memulihkan rekening'
  },
  'accounts.save': {
    en: 'Vouch for an account that fails its check. Compare it with the document.',
    pt: 'Atestar uma conta que não confere. Compare com o documento.',
    id: 'Menjamin rekening yang tidak lolos pemeriksaan. Bandingkan dengan dokumennya.'
  }
} as const satisfies Section

export const history = {
  holder: { en: 'Holder', pt: 'Titular', id: 'Pemilik rekening' },
  document: { en: 'Document', pt: 'Documento', id: 'Dokumen' },
  number: { en: 'Account', pt: 'Conta', id: 'Rekening' },
  purpose: { en: 'Purpose', pt: 'Finalidade', id: 'Tujuan' },
  archived: { en: 'Archived', pt: 'Arquivada', id: 'Diarsipkan' },
  restored: { en: 'Restored', pt: 'Restaurada', id: 'Dipulihkan' },
  type: { en: 'Type', pt: 'Modalidade', id: 'Tipe' }
} as const satisfies Section
