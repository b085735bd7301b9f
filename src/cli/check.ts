import { Command } from 'commander'
import { schemes } from '../core/index.ts'
import { answerFor, checkUnnamed } from './answers.ts'
import { EXIT, Failure } from './exit.ts'
import { answerEach, schemeOption, withOutputOptions, type NumberOptions } from './numbers.ts'

async function check(
  numbers: string[],
  options: NumberOptions & { file?: string; column?: string }
): Promise<void> {
  const { scheme, file, column } = options
  if (file === undefined && column === undefined) {
    return answerEach(
      numbers,
      options,
      scheme ? (text) => answerFor(text, schemes[scheme].check(text)) : checkUnnamed
    )
  }
  if (!scheme || !file || !column || numbers.length > 0) {
    throw new Failure('--file, --column and --scheme go together, and with no numbers.', EXIT.usage)
  }
  const { checkFile } = await import('./check-file.ts')
  return checkFile(file, column, { ...options, scheme })
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description('check numbers, and say what is wrong with them; card numbers are masked')
    .argument('[number...]', 'without any, one per line from standard input')
    .addOption(schemeOption('the kind of number; left out, the likeliest kind'))
    .option('--file <file>', 'check a column of a CSV file or a workbook')
    .option('--column <name>', 'that column’s header')
    .option('--sheet <name>', 'the workbook’s sheet to read')
    .action(check)
  return withOutputOptions(
    command,
    '146.333.989-54',
    '--scheme cnpj --json < companies.txt',
    '--scheme cpf --file patients.xlsx --column CPF'
  )
}
