import type { Section } from '../../messages/section.ts'

export const clash = {
  patientId: {
    en: 'Two patients have one ID',
    pt: 'Dois pacientes têm o mesmo documento',
    id: 'Dua pasien punya satu identitas'
  },
  recordNumber: {
    en: 'Two patients have one record number',
    pt: 'Dois pacientes têm o mesmo prontuário',
    id: 'Dua pasien punya satu nomor rekam'
  },
  lostHeir: {
    en: 'A merge no longer leads to a record',
    pt: 'Uma junção não leva mais a um cadastro',
    id: 'Penggabungan tidak lagi menuju rekam mana pun'
  },
  samePatient: {
    en: 'Two lanes may have registered one person',
    pt: 'Duas estações podem ter cadastrado a mesma pessoa',
    id: 'Dua jalur mungkin mendaftarkan orang yang sama'
  },
  twoTickets: {
    en: 'One patient had two tickets',
    pt: 'Um paciente tinha duas senhas',
    id: 'Satu pasien punya dua nomor'
  }
} as const satisfies Section

export const remedy = {
  patientId: {
    en: 'If they are one person, merge them, which can be undone. If not, correct the ID at the clinic’s desk.',
    pt: 'Se forem a mesma pessoa, junte os cadastros, o que pode ser desfeito. Se não, corrija o documento na recepção.',
    id: 'Jika orang yang sama, gabungkan, yang dapat dibatalkan. Jika bukan, perbaiki identitasnya di meja klinik.'
  },
  recordNumber: {
    en: 'Give one a new number, and print their label again.',
    pt: 'Dê um novo número a um deles, e imprima a etiqueta de novo.',
    id: 'Beri salah satunya nomor baru, dan cetak lagi labelnya.'
  },
  lostHeir: { en: 'It has been undone.', pt: 'Ela foi desfeita.', id: 'Sudah dibatalkan.' },
  samePatient: {
    en: 'If they are one person, merge them, which can be undone.',
    pt: 'Se forem a mesma pessoa, junte-os, o que pode ser desfeito.',
    id: 'Jika satu orang, gabungkan; ini bisa dibatalkan.'
  },
  twoTickets: {
    en: 'The foremost has been kept.',
    pt: 'A primeira foi mantida.',
    id: 'Yang terdepan dipertahankan.'
  }
} as const satisfies Section
