import type { Section } from './section.ts'

export const column = {
  barcode: { en: 'Barcode', pt: 'Código de barras', id: 'Kode batang' },
  name: { en: 'Name', pt: 'Nome', id: 'Nama' },
  price: { en: 'Price', pt: 'Preço', id: 'Harga' },
  unit: { en: 'Unit', pt: 'Unidade', id: 'Satuan' },
  plu: { en: 'PLU', pt: 'PLU', id: 'PLU' },
  tax_rate: { en: 'Tax', pt: 'Imposto', id: 'Pajak' },
  stock: { en: 'Stock', pt: 'Estoque', id: 'Stok' },
  archived: { en: 'Archived', pt: 'Arquivado', id: 'Diarsipkan' },
  birth_date: { en: 'Date of birth', pt: 'Data de nascimento', id: 'Tanggal lahir' },
  cpf: { en: 'CPF', pt: 'CPF', id: 'CPF' },
  cns: { en: 'CNS', pt: 'CNS', id: 'CNS' },
  nhi: { en: 'NHI', pt: 'NHI', id: 'NHI' },
  phone: { en: 'Phone', pt: 'Telefone', id: 'Telepon' },
  titulo: { en: 'Título', pt: 'Título', id: 'Título' },
  passport: { en: 'Passport', pt: 'Passaporte', id: 'Paspor' },
  nik: { en: 'NIK', pt: 'NIK', id: 'NIK' },
  record: { en: 'Record', pt: 'Prontuário', id: 'Rekam medis' },
  holder: { en: 'Holder', pt: 'Titular', id: 'Pemilik' },
  document: { en: 'CPF or CNPJ', pt: 'CPF ou CNPJ', id: 'CPF atau CNPJ' },
  bank: { en: 'Bank', pt: 'Banco', id: 'Bank' },
  branch: { en: 'Branch', pt: 'Agência', id: 'Cabang' },
  account: { en: 'Account', pt: 'Conta', id: 'Rekening' },
  purpose: { en: 'Purpose', pt: 'Finalidade', id: 'Tujuan' },
  typed_twice: { en: 'Typed twice', pt: 'Digitada 2 vezes', id: 'Diketik 2 kali' },
  surname: { en: 'Surname', pt: 'Sobrenome', id: 'Nama belakang' },
  kind: { en: 'Kind', pt: 'Tipo', id: 'Jenis' },
  account_type: { en: 'Current or savings', pt: 'Corrente ou poupança', id: 'Giro atau tabungan' },
  ispb: { en: 'ISPB', pt: 'ISPB', id: 'ISPB' },
  flag: { en: 'Flag', pt: 'Ressalva', id: 'Tanda' },
  flags: { en: 'Flags', pt: 'Ressalvas', id: 'Tanda' },
  variant: { en: 'Variant', pt: 'Variação', id: 'Varian' },
  variant_2: { en: 'Second variant', pt: 'Segunda variação', id: 'Varian kedua' },
  by_weight: { en: 'Sold by weight', pt: 'Vendido por peso', id: 'Dijual per berat' },
  active: { en: 'Active', pt: 'Ativo', id: 'Aktif' },
  middle_name: { en: 'Middle name', pt: 'Nome do meio', id: 'Nama tengah' },
  any_id: {
    en: 'An ID of any kind',
    pt: 'Documento de qualquer tipo',
    id: 'Identitas jenis apa pun'
  },
  branch_digit: {
    en: 'Branch’s check digit',
    pt: 'Dígito da agência',
    id: 'Digit pemeriksa cabang'
  },
  account_digit: {
    en: 'Account’s check digit',
    pt: 'Dígito da conta',
    id: 'Digit pemeriksa rekening'
  },
  pix_key: { en: 'Pix key', pt: 'Chave Pix', id: 'Kunci Pix' }
} as const satisfies Section
