/** UPC-E: eight digits that stand for a twelve-digit UPC-A with a run of zeros left out. */
export function expandUpcE(digits: string): string | undefined {
  const match = /^([01])(\d{5})(\d)(\d)$/.exec(digits)
  if (!match) return undefined
  const [, system = '', body = '', last = '', check = ''] = match
  const split = (at: number, filler: string): string => body.slice(0, at) + filler + body.slice(at)
  const middle =
    last <= '2'
      ? split(2, `${last}0000`)
      : last <= '4'
        ? split(Number(last), '00000')
        : `${body}0000${last}`
  return system + middle + check
}
