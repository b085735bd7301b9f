import type { Section } from './section.ts'

export const closed = {
  locked: { en: 'The data is locked', pt: 'Os dados estão trancados', id: 'Data terkunci' },
  'in-use': {
    en: 'Confere is open already',
    pt: 'O Confere já está aberto',
    id: 'Confere sudah terbuka'
  },
  damaged: {
    en: 'The data cannot be read',
    pt: 'Não é possível ler os dados',
    id: 'Data tidak dapat dibaca'
  },
  newer: {
    en: 'This Confere is too old',
    pt: 'Este Confere é antigo demais',
    id: 'Confere ini terlalu lama'
  },
  disk: {
    en: 'Nothing more can be saved',
    pt: 'Não é possível salvar mais nada',
    id: 'Tidak ada lagi yang bisa disimpan'
  },
  open: { en: 'Open', pt: 'Abrir', id: 'Buka' },
  retry: { en: 'Try again', pt: 'Tentar de novo', id: 'Coba lagi' },
  forgotten: {
    en: 'If it is lost, only a backup under another passphrase can be restored, with “confere restore”.',
    pt: 'Se ela se perdeu, só dá para restaurar uma cópia com outra frase, com “confere restore”.',
    id: 'Jika hilang, hanya cadangan dengan frasa sandi lain yang dapat dipulihkan, lewat “confere restore”.'
  }
} as const satisfies Section
