import type { Section } from './section.ts'

export const keys = {
  title: { en: 'Keyboard shortcuts', pt: 'Atalhos de teclado', id: 'Pintasan papan ketik' },
  here: { en: 'On this screen', pt: 'Nesta tela', id: 'Di layar ini' },
  going: { en: 'Going elsewhere', pt: 'Ir para', id: 'Berpindah' },
  anywhere: { en: 'Everywhere', pt: 'Em todo lugar', id: 'Di mana saja' },
  Enter: {
    en: 'Next box, or save',
    pt: 'Próximo campo, ou salvar',
    id: 'Kolom berikut, atau simpan'
  },
  Tab: { en: 'Next control', pt: 'Próximo controle', id: 'Kendali berikutnya' },
  Escape: { en: 'Close, or go back', pt: 'Fechar ou voltar', id: 'Tutup, atau kembali' },
  arrows: { en: 'Move through a list', pt: 'Percorrer uma lista', id: 'Menelusuri daftar' }
} as const satisfies Section
