import type { Section } from '../../messages/section.ts'

export const setup = {
  tagline: {
    en: 'The counter that saves no mistyped number.',
    pt: 'O balcão que não salva número digitado errado.',
    id: 'Meja layanan yang tidak menyimpan nomor salah ketik.'
  },
  pitch: {
    en: 'Checkout, clinic intake and bank-account entry. Every barcode, ID and account is checked before it is saved, with no internet needed.',
    pt: 'Caixa, recepção de clínica e cadastro de contas. Todo código, documento e conta é conferido antes de salvar, sem precisar de internet.',
    id: 'Kasir, pendaftaran klinik, dan entri rekening. Setiap kode, identitas, dan rekening diperiksa sebelum disimpan, tanpa internet.'
  },
  tryDemo: { en: 'Try the demo', pt: 'Experimentar a demonstração', id: 'Coba demo' },
  tryDemoHint: {
    en: 'A sample shop, clinic and bank counter. It needs no hardware, and stays apart from your data.',
    pt: 'Loja, clínica e balcão bancário de exemplo. Não precisa de aparelhos e fica separado dos seus dados.',
    id: 'Contoh toko, klinik, dan loket bank. Tanpa perangkat, dan terpisah dari data Anda.'
  },
  title: { en: 'Set up this station', pt: 'Configurar esta estação', id: 'Siapkan stasiun ini' },
  finish: { en: 'Open the station', pt: 'Abrir a estação', id: 'Buka stasiun' },
  manager: {
    en: 'Your name, as the first manager',
    pt: 'Seu nome, como primeiro gerente',
    id: 'Nama Anda, sebagai manajer pertama'
  }
} as const satisfies Section

export const demo = {
  title: { en: 'Demo', pt: 'Demonstração', id: 'Demo' },
  try: {
    en: 'Send as a device would:',
    pt: 'Envie como um aparelho:',
    id: 'Kirim seperti perangkat:'
  },
  leave: { en: 'Leave the demo', pt: 'Sair da demonstração', id: 'Keluar dari demo' },
  apart: {
    en: 'A sample shop, kept apart from real data.',
    pt: 'Uma loja de exemplo, separada dos dados reais.',
    id: 'Toko contoh, terpisah dari data asli.'
  }
} as const satisfies Section
