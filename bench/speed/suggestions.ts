/** How often the item that was meant is offered, when its barcode is typed with one slip. */
import { gtin } from '../../src/core/index.ts'
import { Random } from '../../src/core/random.ts'
import { makeSlip, type Slip } from '../../src/core/slips/slips.ts'
import { suggestionsFor } from '../../src/main/desks/checkout/catalogue/suggestions.ts'
import { openStore } from '../../src/main/station/open-store.ts'
import { databaseFile } from '../../src/main/store/folder.ts'
import { removeFolder } from '../../test/support/folders.ts'
import { report, type Row } from '../report.ts'
import { barcodes, catalogueCsv, demoWith } from '../sample-data.ts'

const TRIALS = 5000
/** Out of 1,000, after Verhoeff, with slips of length on top. */
const MIX: Record<Slip, number> = {
  wrong: 790,
  swap: 100,
  'jump-swap': 8,
  twin: 5,
  'jump-twin': 3,
  dropped: 70,
  doubled: 24
}
const SLIPS = Object.entries(MIX).flatMap(([slip, share]) => Array<Slip>(share).fill(slip as Slip))
/** The keys beside each digit on a keypad. */
const BESIDE = ['12', '024', '0135', '26', '157', '2468', '359', '48', '579', '68']

const codes = barcodes(50_000)
const data = await demoWith('products', catalogueCsv(codes))
const store = openStore(databaseFile(data, true))

function rowsFor(typist: string, neighbourShare: number): Row[] {
  const random = new Random(typist)
  const ranks: number[] = []
  while (ranks.length < TRIALS) {
    const [code, slip] = [random.pick(codes), random.pick(SLIPS)]
    const edits = makeSlip(slip, code, '0123456789')
    const isBeside = slip === 'wrong' && random.fraction() < neighbourShare
    const typed = random.pick(
      isBeside
        ? edits.filter(({ text, at }) => BESIDE[Number(code[at])]!.includes(text[at]!))
        : edits
    )?.text
    // A slip that passes the check digit is never seen as one. docs/numbers.md counts those.
    if (typed && !gtin.isValid(typed))
      ranks.push(suggestionsFor(store, typed).findIndex(({ barcode }) => barcode === code))
  }
  const share = (places: number) =>
    (100 * ranks.filter((rank) => rank >= 0 && rank < places).length) / TRIALS
  return [
    { what: `Offered first, ${typist}`, measured: `${share(1).toFixed(1)}%` },
    {
      what: `Among the first three, ${typist}`,
      measured: `${share(3).toFixed(1)}%`,
      target: '95%',
      isMet: share(3) >= 95
    }
  ]
}

report('Suggestions over 50,000 items', [
  ...rowsFor('any wrong key alike', 0),
  ...rowsFor('two wrong keys in three a neighbour', 2 / 3)
])
store.close()
removeFolder(data)
