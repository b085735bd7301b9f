import type { Section } from '../../messages/section.ts'

export const staff = {
  who: { en: 'Who is at the counter?', pt: 'Quem está no balcão?', id: 'Siapa yang bertugas?' },
  pin: { en: 'PIN', pt: 'PIN', id: 'PIN' },
  pinAgain: { en: 'PIN again', pt: 'Repita o PIN', id: 'Ulangi PIN' },
  pinShape: {
    en: 'Four to eight digits.',
    pt: 'De quatro a oito dígitos.',
    id: 'Empat sampai delapan angka.'
  },
  differ: { en: 'The two differ.', pt: 'Os dois são diferentes.', id: 'Keduanya berbeda.' },
  demoPin: {
    en: 'In the demo, every PIN is {pin}.',
    pt: 'Na demonstração, todo PIN é {pin}.',
    id: 'Di demo, semua PIN adalah {pin}.'
  },
  arrows: {
    en: '↑ and ↓ choose the name.',
    pt: '↑ e ↓ escolhem o nome.',
    id: '↑ dan ↓ memilih nama.'
  },
  signIn: { en: 'Sign in', pt: 'Entrar', id: 'Masuk' },
  lock: { en: 'Lock or switch', pt: 'Bloquear ou trocar', id: 'Kunci atau ganti' },
  approve: { en: 'Approve', pt: 'Aprovar', id: 'Setujui' },
  approval: {
    en: 'A manager must approve this',
    pt: 'Um gerente precisa aprovar',
    id: 'Manajer harus menyetujui ini'
  },
  clerk: { en: 'Clerk', pt: 'Operador', id: 'Petugas' },
  manager: { en: 'Manager', pt: 'Gerente', id: 'Manajer' },
  role: { en: 'Role', pt: 'Função', id: 'Peran' },
  roles: {
    en: 'A clerk works the desks. A manager also approves, and runs the office.',
    pt: 'O operador atende nos balcões. O gerente também aprova e cuida da gerência.',
    id: 'Petugas melayani di meja. Manajer juga menyetujui dan mengurus kantor.'
  },
  add: { en: 'Add a person', pt: 'Adicionar pessoa', id: 'Tambah orang' },
  hasLeft: {
    en: 'No longer works here',
    pt: 'Não trabalha mais aqui',
    id: 'Tidak bekerja di sini lagi'
  },
  keepPin: {
    en: 'Leave it empty to keep the present one.',
    pt: 'Deixe em branco para manter o atual.',
    id: 'Kosongkan untuk memakai yang sekarang.'
  }
} as const satisfies Section
