import type { Section } from '../../messages/section.ts'

export const queue = {
  checkIn: { en: 'Check in', pt: 'Pôr na fila', id: 'Lapor datang' },
  isCheckedIn: {
    en: '{name} is in the queue',
    pt: '{name} está na fila',
    id: '{name} masuk antrean'
  },
  consultation: { en: 'Consultation', pt: 'Consulta', id: 'Konsultasi' },
  'follow-up': { en: 'Follow-up', pt: 'Retorno', id: 'Kontrol' },
  test: { en: 'Test', pt: 'Exame', id: 'Pemeriksaan' },
  vaccine: { en: 'Vaccine', pt: 'Vacina', id: 'Vaksin' },
  medicine: { en: 'Medicine', pt: 'Medicamento', id: 'Obat' },
  other: { en: 'Other', pt: 'Outro', id: 'Lainnya' },
  priorityLabel: { en: 'Priority', pt: 'Prioridade', id: 'Prioritas' },
  normal: { en: 'Normal', pt: 'Normal', id: 'Biasa' },
  priority: { en: 'Priority', pt: 'Preferencial', id: 'Prioritas' },
  urgent: { en: 'Urgent', pt: 'Urgente', id: 'Darurat' },
  waiting: { en: 'Waiting', pt: 'Esperando', id: 'Menunggu' },
  called: { en: 'Being seen', pt: 'Em atendimento', id: 'Sedang dilayani' },
  done: { en: 'Seen', pt: 'Atendido', id: 'Selesai' },
  left: { en: 'Left', pt: 'Foi embora', id: 'Pergi' },
  hasLeft: { en: 'Has left', pt: 'Foi embora', id: 'Pergi' },
  callNext: {
    en: 'Call next · {count} waiting',
    pt: 'Chamar o próximo · {count} na fila',
    id: 'Panggil berikutnya · {count} menunggu'
  },
  empty: {
    en: 'Nobody has checked in today',
    pt: 'Ninguém chegou hoje',
    id: 'Belum ada yang datang hari ini'
  },
  emptyHint: {
    en: 'Open a patient’s record, and press F8.',
    pt: 'Abra o prontuário de um paciente e tecle F8.',
    id: 'Buka rekam pasien, lalu tekan F8.'
  },
  arrived: { en: 'Arrived', pt: 'Chegada', id: 'Datang' },
  returnDate: { en: 'Return date', pt: 'Data de retorno', id: 'Tanggal kontrol' },
  returnHint: {
    en: 'Its weekday shows here, to read back.',
    pt: 'O dia da semana aparece aqui, para conferir.',
    id: 'Nama harinya tampil di sini, untuk dibacakan.'
  },
  returnOn: { en: 'Come back on {date}', pt: 'Retorno em {date}', id: 'Kembali pada {date}' },
  hasTicket: {
    en: 'In the queue, with ticket {ticket}',
    pt: 'Na fila, com a senha {ticket}',
    id: 'Dalam antrean, dengan nomor {ticket}'
  }
} as const satisfies Section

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
