/** Scrypt's work for one PIN: about a tenth of a second. It is kept with each hash, so that it can be raised. */
export const PIN_COST: number = 2 ** 15
