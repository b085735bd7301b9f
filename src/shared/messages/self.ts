import type { Section } from './section.ts'

export const self = {
  title: { en: 'Self check-in', pt: 'Autoatendimento', id: 'Lapor mandiri' },
  welcome: {
    en: 'Welcome. Check in here.',
    pt: 'Boas-vindas. Registre sua chegada.',
    id: 'Selamat datang. Silakan lapor di sini.'
  },
  number: {
    en: 'Your {kind} or record number',
    pt: 'Seu {kind} ou prontuário',
    id: '{kind} atau nomor rekam Anda'
  },
  mistyped: {
    en: 'That number is not right. Please compare it with your card.',
    pt: 'Esse número não confere. Compare com o seu cartão.',
    id: 'Nomor itu tidak benar. Cocokkan dengan kartu Anda.'
  },
  yourTicket: { en: 'Your ticket', pt: 'Sua senha', id: 'Nomor antrean Anda' },
  ahead: {
    en: '{ahead, plural, =0 {You are next. Please take a seat.} one {There is # person ahead of you.} other {There are # people ahead of you.}}',
    pt: '{ahead, plural, =0 {Você é o próximo. Aguarde, por favor.} one {Há # pessoa na sua frente.} other {Há # pessoas na sua frente.}}',
    id: '{ahead, plural, =0 {Anda berikutnya. Silakan duduk.} other {Ada # orang sebelum Anda.}}'
  },
  checkIn: { en: 'Check in', pt: 'Confirmar chegada', id: 'Daftar antrean' }
} as const satisfies Section
