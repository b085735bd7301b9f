import type { Section } from './section.ts'

export const demo = {
  title: { en: 'Demo', pt: 'Demonstração', id: 'Demo' },
  try: {
    en: 'Send as a device would:',
    pt: 'Envie como um aparelho:',
    id: 'Kirim seperti perangkat:'
  },
  leave: { en: 'Leave the demo', pt: 'Sair da demonstração', id: 'Keluar dari demo' },
  item: { en: 'Good scan', pt: 'Leitura certa', id: 'Pindaian benar' },
  mistypedItem: { en: 'Mistyped', pt: 'Com erro', id: 'Salah ketik' },
  unknownItem: { en: 'Unknown', pt: 'Desconhecido', id: 'Tak dikenal' },
  scaleLabel: { en: 'Scale label', pt: 'Etiqueta', id: 'Label timbang' },
  swipe: { en: 'Card swipe', pt: 'Cartão', id: 'Gesek kartu' },
  badSwipe: { en: 'Bad swipe', pt: 'Cartão ruim', id: 'Gesek gagal' },
  patientOnFile: { en: 'Patient on file', pt: 'Paciente cadastrado', id: 'Pasien terdaftar' },
  newId: { en: 'Good CPF', pt: 'CPF certo', id: 'CPF benar' },
  mistypedId: { en: 'Mistyped CPF', pt: 'CPF com erro', id: 'CPF salah ketik' },
  apart: {
    en: 'A sample shop, kept apart from real data.',
    pt: 'Uma loja de exemplo, separada dos dados reais.',
    id: 'Toko contoh, terpisah dari data asli.'
  },
  paymentSlip: { en: 'Boleto', pt: 'Boleto', id: 'Boleto' }
} as const satisfies Section
