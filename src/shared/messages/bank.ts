import type { Section } from './section.ts'

export const bank = {
  accounts: { en: 'Accounts', pt: 'Contas', id: 'Rekening' },
  document: { en: 'CPF or CNPJ', pt: 'CPF ou CNPJ', id: 'CPF atau CNPJ' },
  holder: { en: 'Holder', pt: 'Titular', id: 'Pemilik rekening' },
  bank: { en: 'Bank', pt: 'Banco', id: 'Bank' },
  branch: { en: 'Branch', pt: 'Agência', id: 'Cabang' },
  account: { en: 'Account', pt: 'Conta', id: 'Rekening' },
  example: { en: 'Like {example}', pt: 'Como {example}', id: 'Seperti {example}' },
  save: { en: 'Save account', pt: 'Salvar conta', id: 'Simpan rekening' },
  saved: {
    en: 'The account of {name} is saved',
    pt: 'A conta de {name} foi salva',
    id: 'Rekening {name} tersimpan'
  },
  noAccounts: { en: 'No accounts yet', pt: 'Nenhuma conta ainda', id: 'Belum ada rekening' },
  entry: { en: 'New account', pt: 'Nova conta', id: 'Rekening baru' },
  editAccount: { en: 'Change the account', pt: 'Alterar a conta', id: 'Ubah rekening' },
  slip: { en: 'Payment slip', pt: 'Boleto', id: 'Boleto' },
  suffix: { en: 'Suffix', pt: 'Sufixo', id: 'Akhiran' },
  'br-bank': { en: 'Brazil', pt: 'Brasil', id: 'Brasil' },
  'nz-bank': { en: 'New Zealand', pt: 'Nova Zelândia', id: 'Selandia Baru' },
  iban: { en: 'IBAN', pt: 'IBAN', id: 'IBAN' },
  purpose: { en: 'Purpose', pt: 'Finalidade', id: 'Tujuan' },
  payment: { en: 'Payment', pt: 'Pagamento', id: 'Pembayaran' },
  'direct-debit': { en: 'Direct debit', pt: 'Débito automático', id: 'Debit langsung' },
  noAccountsHint: {
    en: 'Enter the first under New account.',
    pt: 'Cadastre a primeira em Nova conta.',
    id: 'Masukkan yang pertama di Rekening baru.'
  },
  bankHint: { en: 'Its code or its name', pt: 'Código ou nome', id: 'Kode atau namanya' },
  whichBank: {
    en: 'Type its code, or more of its name.',
    pt: 'Digite o código ou mais do nome.',
    id: 'Ketik kodenya, atau nama yang lebih lengkap.'
  },
  checked: { en: 'Checked', pt: 'Conferida', id: 'Terperiksa' },
  twice: { en: 'Typed twice', pt: 'Digitada 2 vezes', id: 'Diketik 2 kali' },
  unverified: { en: 'Unverified', pt: 'Sem conferência', id: 'Tak terperiksa' },
  verified: {
    en: 'The check digits agree.',
    pt: 'Os dígitos verificadores conferem.',
    id: 'Angka pemeriksanya cocok.'
  },
  typedTwice: {
    en: 'Typed twice, since no check digit covers it: {parts}.',
    pt: 'Digitado duas vezes, por não ter dígito verificador: {parts}.',
    id: 'Diketik dua kali karena tanpa angka pemeriksa: {parts}.'
  },
  neverChecked: {
    en: 'From a file, with no check digit to cover it: {parts}.',
    pt: 'Veio de arquivo, sem dígito verificador que cubra: {parts}.',
    id: 'Dari berkas, tanpa angka pemeriksa yang mencakup: {parts}.'
  },
  again: {
    en: 'No check digit covers this',
    pt: 'Nenhum dígito verificador cobre isto',
    id: 'Tidak ada angka pemeriksa untuk ini'
  },
  againHint: {
    en: 'Type it again from the original. Your first entry is hidden.',
    pt: 'Digite de novo a partir do original. A primeira digitação está oculta.',
    id: 'Ketik lagi dari aslinya. Isian pertama Anda disembunyikan.'
  },
  pasteHelp: { en: 'Got it in a message?', pt: 'Recebeu por mensagem?', id: 'Dapat lewat pesan?' },
  readBack: {
    en: 'Read this back to the customer',
    pt: 'Leia isto para o cliente',
    id: 'Bacakan ini kepada nasabah'
  },
  otherHolder: {
    en: 'This same account is on file for {name}. Is it a joint account?',
    pt: 'Esta mesma conta já está cadastrada para {name}. É conta conjunta?',
    id: 'Rekening yang sama terdaftar atas nama {name}. Apakah ini rekening bersama?'
  },
  saveAndPrint: { en: 'Save and print', pt: 'Salvar e imprimir', id: 'Simpan dan cetak' },
  slipTitle: { en: 'Account on file', pt: 'Conta cadastrada', id: 'Rekening terdaftar' },
  slipFooter: {
    en: 'Tell us at once if any of this is wrong.',
    pt: 'Avise-nos logo se algo estiver errado.',
    id: 'Segera beri tahu kami jika ada yang salah.'
  },
  slipNumber: { en: 'The slip’s number', pt: 'Número do boleto', id: 'Nomor boleto' },
  slipHint: {
    en: 'Scan its barcode, or type the 47 or 48 digits above it.',
    pt: 'Passe o código de barras ou digite os 47 ou 48 dígitos acima dele.',
    id: 'Pindai kode batangnya, atau ketik 47 atau 48 angka di atasnya.'
  },
  slipTitleEmpty: {
    en: 'Check a boleto before it is paid',
    pt: 'Confira um boleto antes de pagar',
    id: 'Periksa boleto sebelum dibayar'
  },
  notGiven: { en: 'Not in the number', pt: 'Não consta no número', id: 'Tidak ada dalam nomor' },
  dueDate: { en: 'Due date', pt: 'Vencimento', id: 'Jatuh tempo' },
  overdue: {
    en: 'This slip is past its due date.',
    pt: 'Este boleto está vencido.',
    id: 'Boleto ini sudah lewat jatuh tempo.'
  },
  slipAdvice: {
    en: 'Compare these with what is printed on the slip. If they differ, the number may have been tampered with.',
    pt: 'Compare com o que está impresso no boleto. Se for diferente, o número pode ter sido adulterado.',
    id: 'Bandingkan dengan yang tercetak di boleto. Jika berbeda, nomornya mungkin telah diubah orang.'
  },
  againHelp: { en: 'Why twice?', pt: 'Por que duas vezes?', id: 'Mengapa dua kali?' },
  againHelpHint: {
    en: 'No arithmetic can catch a slip here, but the same slip is seldom made twice.',
    pt: 'Nenhum cálculo pega um erro aqui, mas é raro errar igual duas vezes.',
    id: 'Tidak ada hitungan yang bisa menangkap salah ketik di sini, tetapi kesalahan yang sama jarang terulang.'
  },
  slipEmptyHint: {
    en: 'Its bank, amount and due date will show here. A mistyped block is marked.',
    pt: 'Banco, valor e vencimento aparecem aqui. Um erro de digitação é marcado no seu bloco.',
    id: 'Bank, nominal, dan jatuh temponya akan tampil di sini. Salah ketik ditandai di bloknya.'
  },
  pasteHelpHint: {
    en: 'Paste the whole line into any box, as in “{example}”.',
    pt: 'Cole a linha inteira em qualquer campo, como “{example}”.',
    id: 'Tempel seluruh baris di kolom mana saja, misalnya “{example}”.'
  },
  otherName: {
    en: 'This CPF or CNPJ is on file under another name: {name}.',
    pt: 'Este CPF ou CNPJ está cadastrado com outro nome: {name}.',
    id: 'CPF atau CNPJ ini terdaftar dengan nama lain: {name}.'
  },
  unknownBank: {
    en: 'Bank {code} is not one that is known here. Check its code.',
    pt: 'O banco {code} não é conhecido aqui. Confira o código.',
    id: 'Bank {code} tidak dikenal di sini. Periksa kodenya.'
  },
  search: {
    en: 'Holder, document or account',
    pt: 'Titular, CPF, CNPJ ou conta',
    id: 'Pemilik, dokumen, atau rekening'
  }
} as const satisfies Section
