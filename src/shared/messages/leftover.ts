import type { Section } from './section.ts'

export const leftover = {
  barcodes: {
    en: '“{header}” holds barcodes too, and is not used.',
    pt: '“{header}” também tem códigos de barras, e não é usada.',
    id: '“{header}” juga berisi kode batang, dan tidak dipakai.'
  },
  weight: {
    en: '“{header}” may say what is sold by weight, and is not used.',
    pt: '“{header}” pode dizer o que é vendido por peso, e não é usada.',
    id: '“{header}” mungkin menandai barang timbangan, dan tidak dipakai.'
  },
  variant: {
    en: '“{header}” may be part of the name, and is not used.',
    pt: '“{header}” pode ser parte do nome, e não é usada.',
    id: '“{header}” mungkin bagian dari nama, dan tidak dipakai.'
  },
  price: {
    en: 'No column is clearly the selling price. Is it “{header}”?',
    pt: 'Nenhuma coluna é claramente o preço de venda. É “{header}”?',
    id: 'Tidak ada kolom yang jelas merupakan harga jual. Apakah “{header}”?'
  },
  tax: {
    en: '“{header}” seems to hold amounts of tax, not rates. Left out, new items get the station’s rate.',
    pt: '“{header}” parece ter valores de imposto, não alíquotas. Sem ela, os itens novos recebem a alíquota da estação.',
    id: '“{header}” tampaknya berisi jumlah pajak, bukan tarif. Jika dilewati, barang baru memakai tarif stasiun.'
  },
  ids: {
    en: '“{header}” holds ID numbers, and is not used. Whose are they?',
    pt: '“{header}” tem números de documento, e não é usada. De quem são?',
    id: '“{header}” berisi nomor identitas, dan tidak dipakai. Milik siapa?'
  },
  death: {
    en: '“{header}” says that some of these patients have died. Left out, they come in like the rest.',
    pt: '“{header}” indica que alguns pacientes faleceram. Sem ela, eles entram como os demais.',
    id: '“{header}” menyatakan sebagian pasien telah meninggal. Jika dilewati, mereka masuk seperti yang lain.'
  },
  digit: {
    en: '“{header}” may be a check digit or another part of the account, and is not used.',
    pt: '“{header}” pode ser um dígito ou outra parte da conta, e não é usada.',
    id: '“{header}” mungkin digit pemeriksa atau bagian lain dari rekening, dan tidak dipakai.'
  },
  exempt: {
    en: '“{header}” says that some items bear no tax. Left out, every new item gets the station’s rate.',
    pt: '“{header}” indica que alguns itens não têm imposto. Sem ela, todo item novo recebe a alíquota da estação.',
    id: '“{header}” menyatakan sebagian barang bebas pajak. Jika dilewati, semua barang baru memakai tarif stasiun.'
  }
} as const satisfies Section
