import type { Section } from '../../messages/section.ts'

export const refusal = {
  testNumber: {
    en: 'An NHI that starts with Z is a test number, issued to nobody.',
    pt: 'Um NHI que começa com Z é de teste e não pertence a ninguém.',
    id: 'NHI berawalan Z adalah nomor uji, bukan milik siapa pun.'
  },
  idOnFile: {
    en: 'That number is on file for {name}. If this is the same person, merge the two records.',
    pt: 'Esse número já é de {name}. Se for a mesma pessoa, unifique os dois cadastros.',
    id: 'Nomor itu sudah terdaftar atas nama {name}. Jika orangnya sama, gabungkan kedua rekam.'
  },
  sameRecord: {
    en: 'These are one record already.',
    pt: 'Já são o mesmo cadastro.',
    id: 'Keduanya sudah satu rekam.'
  },
  noneBornThen: {
    en: 'Nobody with a number like that was born then. Check the document itself.',
    pt: 'Ninguém com número parecido nasceu nessa data. Confira o documento.',
    id: 'Tidak ada pemilik nomor serupa yang lahir pada tanggal itu. Periksa dokumennya.'
  },
  nobodyWaiting: {
    en: 'Nobody is waiting.',
    pt: 'Não há ninguém esperando.',
    id: 'Tidak ada yang menunggu.'
  },
  pastDate: {
    en: 'That date has passed.',
    pt: 'Essa data já passou.',
    id: 'Tanggal itu sudah lewat.'
  },
  askAtTheDesk: {
    en: 'We cannot check you in here just now. Please ask at the desk.',
    pt: 'Não é possível registrar sua chegada aqui agora. Procure a recepção.',
    id: 'Saat ini Anda tidak dapat melapor di sini. Silakan ke meja pendaftaran.'
  },
  noSuchPatient: {
    en: 'We found nobody with that number and date. Try again, or ask at the desk.',
    pt: 'Não achamos ninguém com esse número e essa data. Tente de novo ou procure a recepção.',
    id: 'Tidak ada pasien dengan nomor dan tanggal itu. Coba lagi, atau ke meja pendaftaran.'
  },
  idTaken: {
    en: 'This number is on file for {record}, who may be another person: the name, the date of birth or another ID differs.',
    pt: 'Este número está no prontuário {record}, que pode ser de outra pessoa: o nome, o nascimento ou outro documento difere.',
    id: 'Nomor ini tercatat pada {record}, yang mungkin orang lain: nama, tanggal lahir, atau identitas lain berbeda.'
  }
} as const satisfies Section
