import type { Section } from '../../messages/section.ts'

export const refusal = {
  portTaken: {
    en: 'Another device is set up on this port.',
    pt: 'Já há outro aparelho nesta porta.',
    id: 'Perangkat lain sudah memakai port ini.'
  },
  deviceFailed: {
    en: 'That did not work. {why}',
    pt: 'Não funcionou. {why}',
    id: 'Tidak berhasil. {why}'
  },
  'scale-unstable': {
    en: 'The weight will not settle. Take your hand off the scale, and weigh again.',
    pt: 'O peso não estabiliza. Tire a mão da balança e pese de novo.',
    id: 'Berat tidak stabil. Angkat tangan dari timbangan, lalu timbang lagi.'
  },
  'scale-negative': {
    en: 'The scale is below zero. Empty it, zero it, and weigh again.',
    pt: 'A balança está abaixo de zero. Esvazie, zere e pese de novo.',
    id: 'Timbangan di bawah nol. Kosongkan, nolkan, lalu timbang lagi.'
  },
  'scale-overload': {
    en: 'Too heavy for the scale. Weigh it in parts.',
    pt: 'Pesado demais para a balança. Pese em partes.',
    id: 'Terlalu berat untuk timbangan. Timbang sebagian-sebagian.'
  },
  'scale-empty': {
    en: 'There is nothing on the scale.',
    pt: 'Não há nada na balança.',
    id: 'Tidak ada apa pun di timbangan.'
  },
  'scale-silent': {
    en: 'The scale does not answer. Check its power, its cable and its protocol.',
    pt: 'A balança não responde. Confira a energia, o cabo e o protocolo.',
    id: 'Timbangan tidak menjawab. Periksa daya, kabel, dan protokolnya.'
  },
  'scale-garbled': {
    en: 'The scale’s answer makes no sense. Check its protocol and baud rate, and that it weighs in kg.',
    pt: 'A resposta da balança não faz sentido. Confira o protocolo, a velocidade e se ela pesa em kg.',
    id: 'Jawaban timbangan tidak terbaca. Periksa protokol, baud, dan satuannya (kg).'
  }
} as const satisfies Section
