import type { Section } from '../../messages/section.ts'

export const office = {
  settings: { en: 'Settings', pt: 'Ajustes', id: 'Setelan' },
  staff: { en: 'Staff', pt: 'Equipe', id: 'Staf' },
  audit: { en: 'Audit log', pt: 'Auditoria', id: 'Log audit' },
  station: { en: 'This station', pt: 'Esta estação', id: 'Stasiun ini' },
  saved: { en: 'The settings are saved', pt: 'Os ajustes foram salvos', id: 'Setelan tersimpan' },
  notConverted: {
    en: 'Prices are not converted to the new currency. Check each one.',
    pt: 'Os preços não são convertidos para a nova moeda. Confira cada um.',
    id: 'Harga tidak dikonversi ke mata uang baru. Periksa satu per satu.'
  },
  enterKiosk: { en: 'Enter kiosk mode', pt: 'Ativar modo quiosque', id: 'Masuk mode kios' },
  leaveKiosk: { en: 'Leave kiosk mode', pt: 'Sair do modo quiosque', id: 'Keluar dari mode kios' },
  auditHint: {
    en: 'Who did what. Nothing here can be changed or removed.',
    pt: 'Quem fez o quê. Nada aqui pode ser alterado ou removido.',
    id: 'Siapa melakukan apa. Tidak ada yang bisa diubah atau dihapus.'
  },
  newer: { en: 'Newer', pt: 'Mais novos', id: 'Lebih baru' },
  older: { en: 'Older', pt: 'Mais antigos', id: 'Lebih lama' },
  when: { en: 'When', pt: 'Quando', id: 'Kapan' },
  who: { en: 'Who', pt: 'Quem', id: 'Siapa' },
  what: { en: 'What', pt: 'O quê', id: 'Apa' },
  approvedBy: { en: 'approved by {name}', pt: 'aprovado por {name}', id: 'disetujui {name}' },
  files: { en: 'Files', pt: 'Arquivos', id: 'Berkas' },
  safety: { en: 'Backups', pt: 'Cópias', id: 'Cadangan' },
  atLogin: { en: 'Start at login', pt: 'Abrir ao entrar no sistema', id: 'Mulai saat masuk' },
  atLoginAsKiosk: { en: 'In kiosk mode', pt: 'No modo quiosque', id: 'Dalam mode kios' },
  anything: { en: 'Anything', pt: 'Tudo', id: 'Semua tindakan' },
  anybody: { en: 'Anybody', pt: 'Todos', id: 'Semua orang' },
  auditSearch: {
    en: 'Words, a figure or a date',
    pt: 'Palavras, valor ou data',
    id: 'Kata, angka, atau tanggal'
  },
  noDisplay: { en: 'None', pt: 'Nenhuma', id: 'Tidak ada' }
} as const satisfies Section

export const setting = {
  address: { en: 'Address on receipts', pt: 'Endereço nos recibos', id: 'Alamat di struk' },
  sounds: {
    en: 'Sound each scan',
    pt: 'Emitir som a cada leitura',
    id: 'Bunyikan setiap pindaian'
  },
  businessName: { en: 'Business name', pt: 'Nome do estabelecimento', id: 'Nama usaha' },
  country: { en: 'Country', pt: 'País', id: 'Negara' },
  desks: {
    en: 'Desks at this station',
    pt: 'Balcões desta estação',
    id: 'Meja layanan di stasiun ini'
  },
  language: { en: 'Language', pt: 'Idioma', id: 'Bahasa' },
  taxNumber: { en: 'Tax number', pt: 'CNPJ', id: 'NPWP' },
  backupsKept: {
    en: 'Daily backups kept',
    pt: 'Backups diários guardados',
    id: 'Cadangan harian yang disimpan'
  },
  display: { en: 'A second screen', pt: 'Segunda tela', id: 'Layar kedua' }
} as const satisfies Section
