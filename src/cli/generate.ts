import { Command, InvalidArgumentError } from 'commander'
import { schemeIds, schemes, type SchemeId } from '../core/index.ts'
import { EXIT, Failure } from './exit.ts'
import { print } from './lines.ts'
import { schemeOption, withOutputOptions } from './numbers.ts'

interface GenerateOptions {
  readonly scheme: SchemeId
  readonly count: number
  readonly seed?: string
  readonly variant?: string
  readonly formatted?: boolean
  readonly json?: boolean
}

const MOST = 100_000_000
const BATCH = 1000

function parseCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST) return Number(text)
  throw new InvalidArgumentError(`A count is a whole number up to ${MOST}.`)
}

function numberAt(index: number, options: GenerateOptions): string {
  const { scheme, seed, variant, formatted, json } = options
  const value = schemes[scheme].generate({ variant, seed: seed && `${seed}/${index}` })
  const shown = formatted ? schemes[scheme].format(value) : value
  return json ? JSON.stringify({ scheme, value: shown, test: true }) : shown
}

async function generate(options: GenerateOptions): Promise<void> {
  try {
    numberAt(0, options)
  } catch (error) {
    throw error instanceof RangeError ? new Failure(error.message, EXIT.usage) : error
  }
  if (process.stdout.isTTY) console.error('Test numbers. One may by chance be somebody’s own.')
  for (let done = 0; done < options.count; done += BATCH) {
    const length = Math.min(BATCH, options.count - done)
    await print(Array.from({ length }, (_, i) => `${numberAt(done + i, options)}\n`).join(''))
  }
}

export function generateCommand(): Command {
  const variants = schemeIds.map((id) => `  ${id.padEnd(9)} ${schemes[id].variants.join(', ')}`)
  const command = new Command('generate')
    .description('make valid numbers for tests')
    .addOption(schemeOption().makeOptionMandatory())
    .option('--count <number>', 'how many', parseCount, 1)
    .option('--seed <text>', 'the same seed gives the same numbers')
    .option('--variant <name>', 'a card brand, a bank, a state: see below')
    .option('--formatted', 'with the usual punctuation')
    .addHelpText('after', `\nVariants:\n${variants.join('\n')}`)
    .action(generate)
  return withOutputOptions(command, '--scheme card --variant Visa --count 5 --seed 1')
}
