import type { Refusal } from './refusal.ts'

export const IMPORTED_LISTS = ['products', 'patients', 'accounts'] as const
export type ImportedList = (typeof IMPORTED_LISTS)[number]

export const EXPORTED_LISTS = [
  ...IMPORTED_LISTS,
  'sales',
  'sale-lines',
  'tenders',
  'exceptions',
  'shifts',
  'visits',
  'staff',
  'audit'
] as const
export type ExportedList = (typeof EXPORTED_LISTS)[number]

const MEGABYTE = 1024 * 1024

export const FILE_LIMITS = {
  bytes: 150 * MEGABYTE,
  rows: 2_000_000,
  columns: 256,
  cell: 1000,
  /** An xlsx is read whole, so it is held to less than a text file. */
  unpackedBytes: 60 * MEGABYTE,
  xlsxExportRows: 100_000
} as const

/** Of a file that is sent to main, in one call. */
export const CHUNK_BYTES = MEGABYTE

/** How to read what a file leaves in doubt, where the user has said. */
export interface Conventions {
  readonly decimalMark?: ',' | '.'
  readonly dateOrder?: 'day-first' | 'month-first'
}

/** For each of our columns, its place in the file. */
export type Mapping = Readonly<Record<string, number>>

export interface Preview {
  readonly headers: readonly string[]
  readonly rows: readonly (readonly string[])[]
  readonly mapping: Mapping
}

export interface RefusedRow {
  /** As a spreadsheet numbers it. */
  readonly row: number
  readonly column: string | null
  readonly refusal: Refusal
}

export type RowsRemark = 'zeros' | 'steep-price' | 'no-price' | 'like-name'

/** Something that was decided or mended, and must not go unsaid. */
export type Remark =
  | { readonly remark: 'windows-1252' }
  | { readonly remark: 'ignored'; readonly columns: string }
  | { readonly remark: 'sheet'; readonly name: string }
  | {
      readonly remark: RowsRemark
      readonly column: string
      readonly count: number
      readonly rows: string
    }
  | {
      readonly remark: 'by-column' | 'by-country'
      readonly column: string
      readonly reading: NonNullable<Conventions[keyof Conventions]>
    }

export interface Tally {
  readonly added: number
  readonly changed: number
  readonly same: number
  readonly refused: number
}

export interface FileJob {
  readonly kind: 'import' | 'audit'
  readonly stage: 'checking' | 'checked' | 'importing' | 'done' | 'failed'
  readonly fileName: string
  /** From 0 to 1, within the stage. */
  readonly progress: number
  readonly tally: Tally
  readonly remarks: readonly Remark[]
  /** The first few. All of them can be saved as a file. */
  readonly refusedRows: readonly RefusedRow[]
  readonly failure?: Refusal
}

/** A stretch of a file that main makes. `next` asks for the one after it. */
export interface FilePart {
  readonly base64: string
  readonly next: number | null
}

/** The first name is ours, and the one that an export uses. The rest are what people write. */
export const COLUMNS = {
  products: {
    barcode:
      'barcodes,ean,ean13,gtin,upc,codigo de barras,codigo barras,cod barras,cod de barras,kode batang,kode barcode,kode barang',
    name: 'product,product name,item,description,nome,produto,nome do produto,descricao,nama,nama barang,nama produk,barang',
    price:
      'unit price,sale price,sell price,retail price,rrp,selling price,preco,preco de venda,preco venda,preco unitario,valor,harga,harga jual',
    unit: 'sold by,unidade,un,unid,satuan',
    plu: 'short code,codigo interno,codigo balanca,kode plu',
    tax_rate: 'tax,gst,vat,imposto,aliquota,icms,pajak,ppn',
    stock: 'estoque,stok',
    archived: 'arquivado,diarsipkan'
  },
  patients: {
    name: 'full name,patient,patient name,nome,nome completo,paciente,nome do paciente,nama,nama lengkap,nama pasien,first name,first names,given name,given names,primeiro nome,nama depan',
    surname: 'last name,family name,sobrenome,nama belakang',
    birth_date:
      'date of birth,dob,born,data de nascimento,data nascimento,nascimento,data nasc,dt nasc,tanggal lahir,tgl lahir',
    cpf: '',
    cns: 'cartao sus,cartao do sus,cartao nacional de saude',
    nhi: 'nhi number',
    phone:
      'phone number,telephone,mobile,telefone,celular,fone,telepon,nomor telepon,no telepon,no telp,no hp',
    titulo: 'titulo de eleitor',
    passport: 'passaporte,paspor',
    nik: 'no ktp',
    record: 'record number,prontuario,rekam medis,nomor rekam medis',
    flags: ''
  },
  accounts: {
    holder: 'account holder,name,titular,nome,favorecido,pemilik,pemilik rekening,nama',
    document: 'cpf,cnpj,cpf cnpj,cpf or cnpj,cpf ou cnpj,cpf atau cnpj,documento,dokumen,nik,npwp',
    bank: 'bank code,banco,codigo do banco,kode bank',
    branch: 'agencia,ag,cabang,kode cabang',
    account:
      'account number,iban,conta,conta corrente,numero da conta,rekening,nomor rekening,no rekening',
    purpose: 'finalidade,tujuan',
    typed_twice: '',
    archived: 'arquivada,diarsipkan',
    kind: '',
    account_type: '',
    ispb: '',
    flag: ''
  }
} as const satisfies Record<ImportedList, Record<string, string>>

export type ColumnName = { [List in ImportedList]: keyof (typeof COLUMNS)[List] }[ImportedList]
