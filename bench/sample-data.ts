/** Large, seeded catalogues and patient lists, with names as uneven as real ones. */
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ean13 } from '../src/core/index.ts'
import { Random } from '../src/core/random.ts'
import { scratchFolder } from '../test/support/folders.ts'
import { runMain } from '../test/support/main-process.ts'

const words = (text: string) => text.split(' ')
export const GOODS = words(
  'Café Arroz Feijão Leite Biscoito Sabão Molho Suco Queijo Pão Açúcar Farinha Macarrão Iogurte Chocolate Azeite Shampoo Detergente Cerveja Tempero'
)
export const KINDS = words(
  'integral tradicional light premium orgânico especial natural extra suave forte zero caseiro'
)

/** The first words are drawn far more often than the last. */
export function common(random: Random, from: string[]): string {
  return from[Math.floor(random.fraction() ** 2 * from.length)]!
}

export function madeUpWord(random: Random): string {
  return Array.from({ length: 3 }, () => random.pick('bcdfglmnprstv') + random.pick('aeiou')).join(
    ''
  )
}

/** Each maker numbers its items one after another, in runs of 1 to 500. */
export function barcodes(count: number): string[] {
  const random = new Random('barcodes')
  const bodies = new Set<number>()
  while (bodies.size < count) {
    const first = Number(`789${random.characters(9)}`)
    for (let i = 0, run = random.between(1, 500); i < run && bodies.size < count; i++)
      bodies.add(first + i)
  }
  return [...bodies].map((body) => ean13.complete(String(body)).value)
}

/** In no order, as a list sorted by name or by aisle would be. */
export function catalogueCsv(codes: string[]): string {
  const random = new Random('names')
  const rows = codes.map((code) => {
    const name = `${common(random, GOODS)} ${common(random, KINDS)} ${madeUpWord(random)} ${random.between(1, 99) * 10} g`
    return {
      place: random.fraction(),
      line: `${code};${name};${random.between(1, 99)},${random.characters(2)}`
    }
  })
  return `barcode;name;price\n${rows
    .sort((a, b) => a.place - b.place)
    .map(({ line }) => line)
    .join('\n')}\n`
}

/** A demo station's data folder, with a file imported by the command line. */
export async function demoWith(list: string, csv: string): Promise<string> {
  const data = scratchFolder()
  await (await runMain(['--demo', '--data', data])).stop()
  const file = join(data, 'sample.csv')
  writeFileSync(file, csv)
  const { status, stdout } = spawnSync(process.execPath, [
    'bin/confere.js',
    'import',
    list,
    file,
    '--demo',
    '--data',
    data
  ])
  if (status !== 0) throw new Error(`The sample was refused: ${String(stdout).slice(-500)}`)
  return data
}
