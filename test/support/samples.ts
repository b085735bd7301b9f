export const COFFEE = '7891234567895'
export const MISTYPED_COFFEE = '7891234567985'
export const CARD = '4111111111111111'
export const SWIPE = `%B${CARD}^SILVA/MARIA^39122010000000000?;${CARD}=39122010000000000?\r`
export const KICK = Buffer.from([0x1b, 0x70, 0x00, 0x19, 0xfa])

export const PIN = '2468'

/** As a Brazilian spreadsheet saves it: three good rows, one of them short of a zero, and two bad ones. */
export const SUPPLIER_FILE = `Tabela de preços;;;
;;;
Código de barras;Descrição;Preço (R$);Fornecedor
7891000000014;Leite condensado 395 g;R$ 7,49;Vale Verde
42100005264;Guardanapo, 50 un.;3,20;Vale Verde
7891000000021;Panela de pressão 7 L;1.234,50;Serra Azul
7,89123E+12;Sal refinado 1 kg;2,99;Serra Azul
7891000000039;Vinagre 750 ml;4,15;Serra Azul
`
