import type { Section } from './section.ts'

export const devices = {
  add: { en: 'Add a device', pt: 'Adicionar aparelho', id: 'Tambah perangkat' },
  change: { en: 'Change the device', pt: 'Alterar o aparelho', id: 'Ubah perangkat' },
  port: { en: 'Port', pt: 'Porta', id: 'Port' },
  portOrAddress: {
    en: 'Port or network address',
    pt: 'Porta ou endereço de rede',
    id: 'Port atau alamat jaringan'
  },
  portHint: {
    en: 'Pick one below, or type it: COM3 or /dev/ttyUSB0.',
    pt: 'Escolha abaixo ou digite: COM3 ou /dev/ttyUSB0.',
    id: 'Pilih di bawah, atau ketik: COM3 atau /dev/ttyUSB0.'
  },
  addressHint: {
    en: 'Pick a port below, or type one, or an address such as 192.168.0.50:9100.',
    pt: 'Escolha uma porta abaixo, digite-a, ou use um endereço como 192.168.0.50:9100.',
    id: 'Pilih port di bawah, ketik sendiri, atau pakai alamat seperti 192.168.0.50:9100.'
  },
  noPorts: {
    en: 'No serial port was found.',
    pt: 'Nenhuma porta serial foi encontrada.',
    id: 'Tidak ditemukan port serial.'
  },
  baudRate: { en: 'Baud rate', pt: 'Velocidade (baud)', id: 'Laju baud' },
  framing: { en: 'Bits and parity', pt: 'Bits e paridade', id: 'Bit dan paritas' },
  protocol: { en: 'Protocol', pt: 'Protocolo', id: 'Protokol' },
  enq: { en: 'Toledo Prix, Filizola', pt: 'Toledo Prix, Filizola', id: 'Toledo Prix, Filizola' },
  mettler: { en: 'Mettler Toledo', pt: 'Mettler Toledo', id: 'Mettler Toledo' },
  paper: { en: 'Paper', pt: 'Papel', id: 'Kertas' },
  hasDrawer: {
    en: 'A cash drawer is plugged into it',
    pt: 'Há uma gaveta ligada a ela',
    id: 'Laci uang tersambung ke printer ini'
  },
  keyboard: { en: 'USB scanners and readers', pt: 'Leitores USB', id: 'Pemindai dan pembaca USB' },
  keyboardHint: {
    en: 'Those that type like a keyboard need no set-up.',
    pt: 'Os que funcionam como teclado não precisam de ajuste.',
    id: 'Yang mengetik seperti papan ketik tidak perlu disetel.'
  },
  tryIt: {
    en: 'To test it, scan or swipe something now.',
    pt: 'Para testar, passe um código ou cartão agora.',
    id: 'Untuk menguji, pindai atau gesek sesuatu sekarang.'
  },
  lastReading: {
    en: 'Last reading, at {time}',
    pt: 'Última leitura, às {time}',
    id: 'Bacaan terakhir, pukul {time}'
  },
  weigh: { en: 'Weigh', pt: 'Pesar', id: 'Timbang' },
  testPrint: { en: 'Test print', pt: 'Imprimir teste', id: 'Cetak uji' },
  testDrawer: { en: 'Open drawer', pt: 'Abrir gaveta', id: 'Buka laci' },
  testPage: {
    en: 'This printer works.',
    pt: 'Esta impressora funciona.',
    id: 'Printer ini berfungsi.'
  },
  sent: { en: 'Sent to the printer', pt: 'Enviado à impressora', id: 'Terkirim ke printer' },
  temporary: {
    en: 'For this run only, until it is saved',
    pt: 'Só nesta execução, até ser salvo',
    id: 'Hanya untuk kali ini, sampai disimpan'
  }
} as const satisfies Section
