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
  },
  diedBeforeBirth: {
    en: 'That is before the date of birth.',
    pt: 'Isso é antes da data de nascimento.',
    id: 'Itu sebelum tanggal lahir.'
  },
  babyNeedsMother: {
    en: 'A newborn goes by its mother’s name.',
    pt: 'O recém-nascido é identificado pelo nome da mãe.',
    id: 'Bayi baru lahir dikenali dari nama ibunya.'
  },
  'nik-birth': {
    en: 'The NIK holds another date of birth. Check both against the card.',
    pt: 'O NIK contém outra data de nascimento. Confira os dois no documento.',
    id: 'NIK memuat tanggal lahir yang lain. Cocokkan keduanya dengan KTP.'
  },
  'nik-sex': {
    en: 'The NIK is of the other sex. Check both against the card.',
    pt: 'O NIK é do outro sexo. Confira os dois no documento.',
    id: 'NIK ini untuk jenis kelamin yang lain. Cocokkan keduanya dengan KTP.'
  },
  hasDied: {
    en: 'This record has a date of death. Check that it is the right patient.',
    pt: 'Este cadastro tem data de óbito. Confira se é o paciente certo.',
    id: 'Rekam ini memuat tanggal meninggal. Pastikan pasiennya benar.'
  },
  calledElsewhere: {
    en: 'They are no longer waiting. Another room may have called them.',
    pt: 'A pessoa não está mais esperando. Outra sala pode tê-la chamado.',
    id: 'Pasien sudah tidak menunggu. Ruang lain mungkin sudah memanggilnya.'
  },
  queuedAgain: {
    en: 'They have checked in again since, and have that ticket.',
    pt: 'A pessoa entrou de novo na fila, e tem essa outra senha.',
    id: 'Pasien sudah mendaftar lagi, dan memakai nomor itu.'
  },
  needsHttps: {
    en: 'Give the server’s base address, which starts with https:// and has no password in it.',
    pt: 'Informe o endereço base do servidor, que começa com https:// e não contém senha.',
    id: 'Berikan alamat dasar server, yang diawali https:// dan tanpa kata sandi.'
  },
  fhirUnreachable: {
    en: 'The FHIR server does not answer.',
    pt: 'O servidor FHIR não responde.',
    id: 'Server FHIR tidak menjawab.'
  },
  fhirCertificate: {
    en: 'The FHIR server’s certificate is not trusted, so nothing was sent. If the clinic has its own authority, give that.',
    pt: 'O certificado do servidor FHIR não é de confiança, e nada foi enviado. Se a clínica tem autoridade própria, informe-a.',
    id: 'Sertifikat server FHIR tidak dipercaya, jadi tidak ada yang dikirim. Jika klinik punya otoritas sendiri, berikan itu.'
  },
  fhirToken: {
    en: 'The FHIR server does not take this token.',
    pt: 'O servidor FHIR não aceita este token.',
    id: 'Server FHIR tidak menerima token ini.'
  },
  fhirFailed: {
    en: 'The FHIR server answered with error {status}.',
    pt: 'O servidor FHIR respondeu com o erro {status}.',
    id: 'Server FHIR menjawab dengan galat {status}.'
  },
  fhirRejected: {
    en: 'The FHIR server would not take it: error {status}.',
    pt: 'O servidor FHIR não aceitou: erro {status}.',
    id: 'Server FHIR menolaknya: galat {status}.'
  },
  fhirOtherPerson: {
    en: 'The FHIR server has one of their IDs for somebody born on another day.',
    pt: 'O servidor FHIR tem um desses documentos para alguém nascido em outro dia.',
    id: 'Server FHIR memuat salah satu identitasnya untuk orang yang lahir di hari lain.'
  },
  notFhir: {
    en: 'What answers at that address is no FHIR server.',
    pt: 'O que responde nesse endereço não é um servidor FHIR.',
    id: 'Yang menjawab di alamat itu bukan server FHIR.'
  }
} as const satisfies Section
