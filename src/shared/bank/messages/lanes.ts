import type { Section } from '../../messages/section.ts'

export const clash = {
  account: {
    en: 'One account was entered twice',
    pt: 'Uma conta foi cadastrada duas vezes',
    id: 'Satu rekening dimasukkan dua kali'
  }
} as const satisfies Section

export const remedy = {
  account: {
    en: 'Two lanes each entered it while they were apart.',
    pt: 'Duas estações a cadastraram enquanto estavam sem contato.',
    id: 'Dua jalur memasukkannya saat tidak terhubung.'
  }
} as const satisfies Section
