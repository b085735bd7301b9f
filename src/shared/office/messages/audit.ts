import type { Section } from '../../messages/section.ts'

export const audit = {
  setUp: { en: 'Set the station up', pt: 'Configurou a estação', id: 'Menyiapkan stasiun' },
  settingsChanged: { en: 'Changed settings', pt: 'Alterou os ajustes', id: 'Mengubah pengaturan' },
  signedIn: { en: 'Signed in', pt: 'Entrou', id: 'Masuk' },
  staffSaved: { en: 'Saved a member of staff', pt: 'Salvou um funcionário', id: 'Menyimpan staf' },
  kioskEntered: { en: 'Entered kiosk mode', pt: 'Ativou o modo quiosque', id: 'Masuk mode kios' },
  kioskLeft: { en: 'Left kiosk mode', pt: 'Saiu do modo quiosque', id: 'Keluar dari mode kios' },
  imported: { en: 'Imported a file', pt: 'Importou um arquivo', id: 'Mengimpor berkas' },
  importSkipped: {
    en: 'An imported row gave way to a newer record',
    pt: 'Uma linha importada cedeu a um registro mais novo',
    id: 'Satu baris impor dikalahkan data yang lebih baru'
  },
  exported: { en: 'Exported a list', pt: 'Exportou uma lista', id: 'Mengekspor daftar' },
  backedUp: { en: 'Made a backup', pt: 'Fez uma cópia de segurança', id: 'Membuat cadangan' },
  restored: { en: 'Restored a backup', pt: 'Restaurou uma cópia', id: 'Memulihkan cadangan' },
  passphraseSet: {
    en: 'Set the passphrase',
    pt: 'Definiu a frase secreta',
    id: 'Menetapkan frasa sandi'
  },
  passphraseRemoved: {
    en: 'Removed the passphrase',
    pt: 'Removeu a frase secreta',
    id: 'Menghapus frasa sandi'
  },
  pinReset: {
    en: 'Reset a PIN from the command line',
    pt: 'Redefiniu um PIN pela linha de comando',
    id: 'Mengatur ulang PIN dari baris perintah'
  },
  wrongPin: {
    en: 'A wrong PIN was tried for',
    pt: 'Tentativa com PIN errado para',
    id: 'Percobaan PIN salah untuk'
  },
  loginOn: {
    en: 'Had the station start at login',
    pt: 'Ativou a abertura ao entrar no sistema',
    id: 'Mengaktifkan mulai saat masuk'
  },
  loginOff: {
    en: 'Stopped the station starting at login',
    pt: 'Desativou a abertura ao entrar no sistema',
    id: 'Menonaktifkan mulai saat masuk'
  },
  scannerSought: { en: 'Searched for a scanner', pt: 'Procurou um leitor', id: 'Mencari pemindai' },
  deviceSaved: { en: 'Set up a device', pt: 'Configurou um aparelho', id: 'Mengatur perangkat' },
  deviceRemoved: { en: 'Removed a device', pt: 'Removeu um aparelho', id: 'Menghapus perangkat' }
} as const satisfies Section

/** What a manager is asked to approve, by the name of the call. */
export const approval = {
  'devices.save': { en: 'Set up a device', pt: 'Configurar um aparelho', id: 'Mengatur perangkat' },
  'devices.remove': { en: 'Remove a device', pt: 'Remover um aparelho', id: 'Menghapus perangkat' },
  'station.setKiosk': {
    en: 'Leave kiosk mode',
    pt: 'Sair do modo quiosque',
    id: 'Keluar dari mode kios'
  },
  other: {
    en: 'A step that is for managers',
    pt: 'Um passo reservado a gerentes',
    id: 'Langkah khusus manajer'
  },
  'devices.startSearch': {
    en: 'Set up a device',
    pt: 'Configurar um aparelho',
    id: 'Menyiapkan perangkat'
  }
} as const satisfies Section
