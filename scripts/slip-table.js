// Rewrites the table in docs/numbers.md of the share of slips that each scheme catches.
import { readFileSync, writeFileSync } from 'node:fs'
import { schemeIds, schemes } from '../src/core/index.ts'
import { BANKS } from '../src/core/schemes/br-bank/banks.ts'
import { makeSlip, SLIPS } from '../src/core/slips/slips.ts'

const PAGE = 'docs/numbers.md'
const NUMBERS = 200

const BLIND_SPOTS = {
  boleto: 'General digit: remainders 0, 1 and 10 share a digit; the amount has no other check',
  card: 'Swap of 09 and 90; twins 22/55, 33/66, 44/77; all jump swaps',
  cnpj: 'Characters 11 apart (0/F/Q, 9/D/O/Z); remainders 0 and 1 share a digit',
  cns: 'The fifth digit, whose weight is 11',
  cpf: 'Remainders 0 and 10 share a digit, and the second sum leaves out the first digit',
  ean13: 'Swap of neighbours that differ by 5; all jump swaps',
  gtin: 'As ean13; a dropped or doubled digit can give another allowed length',
  iban: 'A digit typed for a letter, now and then',
  luhn: 'As card; any length is allowed',
  nhi: 'A and Z in the newer format; letters 11 apart in the older',
  'nhi-2020': 'Weights share factors with 24',
  'nz-bank': 'Bank, suffix and first digit of the base, at most banks; often the branch',
  pix: 'None in one slip',
  titulo: 'Remainders 0 and 10 share a digit; a dropped digit is padded with a zero',
  '001': 'A branch given without its digit',
  '033': 'Swap of neighbours that differ by 5; twins under weights that add up to 10',
  '041': 'A branch given without its suffix; remainders 1 and 5 share a digit',
  104: 'Remainders 0 and 1 share a digit; either of two rules passes some lengths',
  237: 'A branch given without its digit',
  260: 'The branch',
  341: 'As card',
  356: 'Swap of the two digits that are both weighted 2; remainders 0 and 10 share a digit',
  399: 'Remainders 0 and 10 share a digit',
  745: 'The branch, and the first digit of the account'
}

/** A slip is caught unless it gives another valid number. One that gives the same number is no harm. */
function caughtShare(scheme, numbers, slip) {
  let [made, missed] = [0, 0]
  for (const number of numbers) {
    // A digit's place is mistyped with digits, and the bank's code is picked from a list.
    const characters = /[a-z]/i.test(number) ? scheme.characters : '0123456789'
    const kept = scheme.id === 'br-bank' ? 4 : 0
    for (const { text } of makeSlip(slip, number.slice(kept), characters)) {
      const verdict = scheme.check(number.slice(0, kept) + text)
      made++
      if (verdict.status === 'valid' && verdict.value !== number) missed++
    }
  }
  // Rounded down, so that 100 means all.
  return missed === 0 ? '100' : (Math.floor((1 - missed / made) * 1000) / 10).toFixed(1)
}

function row(name, scheme, variant) {
  const length = scheme.id === 'pix' ? NUMBERS / 10 : NUMBERS
  const numbers = Array.from({ length }, (_, seed) => scheme.generate({ seed, variant }))
  const shares = SLIPS.map((slip) => caughtShare(scheme, numbers, slip))
  return [name, ...shares, BLIND_SPOTS[variant ?? scheme.id]]
}

const rows = [
  ['Scheme', ...SLIPS, 'Blind spots'],
  ['---', ...SLIPS.map(() => '--:'), '---'],
  ...schemeIds.filter((id) => id !== 'br-bank').map((id) => row(id, schemes[id])),
  ...BANKS.map(({ code, name }) => row(`${code} ${name}`, schemes['br-bank'], code))
]
const table = rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const page = readFileSync(PAGE, 'utf8')
writeFileSync(PAGE, page.replace(/(?<=<!-- slips -->\n)[^]*(?=<!-- \/slips -->)/, `\n${table}\n\n`))
console.log(table)
