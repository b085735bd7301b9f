export const COFFEE = '7891234567895'
export const MISTYPED_COFFEE = '7891234567985'
export const CARD = '4111111111111111'
export const SWIPE = `%B${CARD}^SILVA/MARIA^39122010000000000?;${CARD}=39122010000000000?\r`
export const KICK = Buffer.from([0x1b, 0x70, 0x00, 0x19, 0xfa])

export const PIN = '2468'
