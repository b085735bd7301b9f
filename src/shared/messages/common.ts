import type { Section } from './section.ts'

export const common = {
  close: { en: 'Close', pt: 'Fechar', id: 'Tutup' },
  clear: { en: 'Clear', pt: 'Limpar', id: 'Kosongkan' },
  back: { en: 'Back', pt: 'Voltar', id: 'Kembali' },
  name: { en: 'Name', pt: 'Nome', id: 'Nama' },
  optional: { en: 'optional', pt: 'opcional', id: 'opsional' },
  required: { en: 'This is needed.', pt: 'Preencha este campo.', id: 'Ini wajib diisi.' },
  dateShape: { en: 'DD/MM/YYYY', pt: 'DD/MM/AAAA', id: 'HH/BB/TTTT' },
  keypad: { en: 'Keypad', pt: 'Teclado numérico', id: 'Papan angka' },
  backspace: {
    en: 'Delete the last character',
    pt: 'Apagar o último caractere',
    id: 'Hapus karakter terakhir'
  },
  enter: { en: 'Enter', pt: 'Confirmar', id: 'Masukkan' },
  noMatch: { en: 'Nothing matches', pt: 'Nada encontrado', id: 'Tidak ada yang cocok' },
  'not-a-number': {
    en: 'Type a figure, such as {example}.',
    pt: 'Digite um valor, como {example}.',
    id: 'Ketik angka, misalnya {example}.'
  },
  'too-precise': {
    en: 'That has too many decimal places. Type it like {example}.',
    pt: 'Há casas decimais demais. Digite como {example}.',
    id: 'Angka desimalnya terlalu banyak. Ketik seperti {example}.'
  },
  'too-large': {
    en: 'That figure is too large. Type it like {example}.',
    pt: 'Esse valor é grande demais. Digite como {example}.',
    id: 'Angka itu terlalu besar. Ketik seperti {example}.'
  },
  edit: { en: 'Edit', pt: 'Editar', id: 'Ubah' },
  save: { en: 'Save', pt: 'Salvar', id: 'Simpan' },
  remove: { en: 'Remove', pt: 'Remover', id: 'Hapus' },
  keyboard: { en: 'On-screen keyboard', pt: 'Teclado na tela', id: 'Papan ketik layar' },
  times: { en: 'Times', pt: 'Vezes', id: 'Kali' },
  capitals: { en: 'Capitals', pt: 'Maiúsculas', id: 'Huruf besar' },
  space: { en: 'Space', pt: 'Espaço', id: 'Spasi' },
  print: { en: 'Print', pt: 'Imprimir', id: 'Cetak' },
  archive: { en: 'Archive', pt: 'Arquivar', id: 'Arsipkan' },
  archived: { en: 'Archived', pt: 'Arquivado', id: 'Diarsipkan' },
  restore: { en: 'Restore', pt: 'Restaurar', id: 'Pulihkan' },
  history: { en: 'History', pt: 'Histórico', id: 'Riwayat' },
  undo: { en: 'Undo', pt: 'Desfazer', id: 'Urungkan' },
  done: { en: 'Done', pt: 'Concluir', id: 'Selesai' },
  next: { en: 'Next', pt: 'Avançar', id: 'Lanjut' },
  cancel: { en: 'Cancel', pt: 'Cancelar', id: 'Batal' },
  export: { en: 'Export', pt: 'Exportar', id: 'Ekspor' },
  isSaved: { en: '{name} is saved', pt: '{name} foi salvo', id: '{name} tersimpan' },
  noMatchHint: {
    en: 'Check what was typed, or type less of it.',
    pt: 'Confira o que foi digitado, ou digite só uma parte.',
    id: 'Periksa ketikannya, atau ketik sebagian saja.'
  },
  onceMore: { en: '{name}, once more', pt: '{name}, mais uma vez', id: '{name}, sekali lagi' },
  yes: { en: 'Yes', pt: 'Sim', id: 'Ya' },
  no: { en: 'No', pt: 'Não', id: 'Tidak' },
  none: { en: 'none', pt: 'nada', id: 'tidak ada' },
  amount: { en: 'Amount', pt: 'Valor', id: 'Nominal' },
  reason: { en: 'Reason', pt: 'Motivo', id: 'Alasan' },
  cardEnding: {
    en: '{brand} ending in {lastFour}',
    pt: '{brand} final {lastFour}',
    id: '{brand} berakhiran {lastFour}'
  },
  card: { en: 'Card', pt: 'Cartão', id: 'Kartu' },
  document: { en: 'CPF or CNPJ', pt: 'CPF ou CNPJ', id: 'CPF atau CNPJ' },
  label: { en: 'Label', pt: 'Etiqueta', id: 'Label' },
  previous: { en: 'Previous', pt: 'Anterior', id: 'Sebelumnya' },
  notWhole: {
    en: 'Type a whole number from {least} to {most}.',
    pt: 'Digite um número inteiro de {least} a {most}.',
    id: 'Ketik bilangan bulat dari {least} sampai {most}.'
  }
} as const satisfies Section
