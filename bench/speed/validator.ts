/** Races `isValid` against its peers on npm, in one process and on the same inputs. */
import * as brazilian from '@brazilian-utils/brazilian-utils'
import * as cpfCnpj from 'cpf-cnpj-validator'
import fastLuhn from 'fast-luhn'
import gtinPeer from 'gtin'
import { Bench } from 'tinybench'
import validator from 'validator'
import { cnpj, cpf, ean13, luhn, schemes, type Scheme } from '../../out/core/index.js'
import { report, type Row } from '../report.ts'

type Validate = (text: string) => boolean

interface Race {
  scheme: Scheme
  variant?: string
  target: number
  peers: Record<string, Validate>
}

const INPUTS = 2000

/** For a peer that takes digits alone. Its users must strip the separators, so its time includes that. */
const stripped = (validate: Validate) => (text: string) => validate(text.replace(/\D/g, ''))

const RACES: Race[] = [
  {
    scheme: cpf,
    target: 3,
    peers: {
      'cpf-cnpj-validator': (text) => cpfCnpj.cpf.isValid(text),
      'brazilian-utils': (text) => brazilian.isValidCpf(text),
      validator: (text) => validator.isTaxID(text, 'pt-BR')
    }
  },
  {
    scheme: cnpj,
    variant: 'numeric',
    target: 3,
    peers: {
      'cpf-cnpj-validator': (text) => cpfCnpj.cnpj.isValid(text),
      'brazilian-utils': (text) => brazilian.isValidCnpj(text),
      validator: (text) => validator.isTaxID(text, 'pt-BR')
    }
  },
  {
    scheme: ean13,
    target: 3,
    peers: { gtin: (text) => gtinPeer.isValid(text), validator: (text) => validator.isEAN(text) }
  },
  {
    scheme: luhn,
    variant: '16',
    target: 1,
    peers: {
      'fast-luhn': (text) => fastLuhn(text),
      validator: (text) => validator.isLuhnNumber(text)
    }
  }
]

/** Half are valid, and half have one wrong digit, in no order that a processor could predict. */
function inputsFor({ scheme, variant }: Race, isPunctuated: boolean): string[] {
  const inputs = Array.from({ length: INPUTS }, (_, seed) => {
    const number = scheme.generate({ seed, variant })
    const at = seed % number.length
    const wrong = number.slice(0, at) + ((Number(number[at]) + 1) % 10) + number.slice(at + 1)
    const text = Number(number[5]) < 5 ? number : wrong
    return isPunctuated ? scheme.format(text) : text
  })
  // Through JSON, so that each is one flat string, as it would be when read from a file or a form.
  return JSON.parse(JSON.stringify(inputs))
}

function agrees(peer: Validate, ours: Validate, inputs: string[]): boolean {
  try {
    return inputs.every((text) => peer(text) === ours(text))
  } catch {
    return false
  }
}

async function run(race: Race, isPunctuated: boolean): Promise<Row> {
  const inputs = inputsFor(race, isPunctuated)
  const ours = race.scheme.isValid
  const expected = inputs.filter((text) => ours(text)).length
  const bench = new Bench({ time: 400, throws: true })
  for (const [name, peer] of Object.entries({ Confere: ours, ...race.peers })) {
    const validate = agrees(peer, ours, inputs) ? peer : stripped(peer)
    if (!agrees(validate, ours, inputs)) continue
    bench.add(name, () => {
      let passed = 0
      for (const text of inputs) if (validate(text)) passed++
      if (passed !== expected) throw new Error(`${name} changed its mind`)
    })
  }
  const [own, ...peers] = (await bench.run()).map(({ name, result }) => ({
    name,
    ns: 'latency' in result ? (result.latency.p50 * 1e6) / INPUTS : NaN
  }))
  const fastest = peers.sort((a, b) => a.ns - b.ns)[0]!
  const ratio = fastest.ns / own!.ns
  return {
    what: `${race.scheme.name}, ${isPunctuated ? 'punctuated' : 'plain'}`,
    measured: `${own!.ns.toFixed(0)} ns, ${ratio.toFixed(1)}× ${fastest.name} (${fastest.ns.toFixed(0)} ns)`,
    target: `${race.target}×`,
    isMet: ratio >= race.target
  }
}

// A kiosk uses every scheme, which denies the engine the shortcuts that it takes for one alone.
for (const scheme of Object.values(schemes)) {
  const number = scheme.generate({ seed: 1 })
  for (let i = 0; i < 5000; i++) scheme.isValid(number)
}

const rows: Row[] = []
for (const race of RACES) rows.push(await run(race, false), await run(race, true))
report('isValid against the fastest peer', rows)
