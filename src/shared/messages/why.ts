import type { Section } from './section.ts'

export const why = {
  header: { en: 'By its header', pt: 'Pelo cabeçalho', id: 'Dari judulnya' },
  contents: { en: 'By what it holds', pt: 'Pelo conteúdo', id: 'Dari isinya' },
  'over-others': {
    en: 'The likeliest of several',
    pt: 'A mais provável entre várias',
    id: 'Paling mungkin di antara beberapa'
  },
  chosen: { en: 'As you chose', pt: 'Como você escolheu', id: 'Sesuai pilihan Anda' },
  remembered: { en: 'As last time', pt: 'Como da última vez', id: 'Seperti sebelumnya' },
  unknown: {
    en: 'Nothing that is kept here',
    pt: 'Nada que se guarde aqui',
    id: 'Bukan data yang disimpan di sini'
  },
  empty: { en: 'It is empty', pt: 'Está vazia', id: 'Kolom ini kosong' },
  outranked: {
    en: 'Another column is likelier',
    pt: 'Outra coluna é mais provável',
    id: 'Kolom lain lebih mungkin'
  },
  asked: {
    en: 'See the question above',
    pt: 'Veja a pergunta acima',
    id: 'Lihat pertanyaan di atas'
  }
} as const satisfies Section
