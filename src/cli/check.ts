import { Command, Option } from 'commander'
import { schemeIds, schemes, type SchemeId, type Verdict } from '../core/index.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import { verdictText } from '../shared/messages/wording.ts'
import { EXIT } from './exit.ts'
import { linesOf, print } from './lines.ts'

interface CheckOptions {
  readonly scheme: SchemeId
  readonly json?: boolean
}

function masked(verdict: Verdict): object {
  const hides = verdict.scheme === 'card' && 'value' in verdict
  return hides ? { ...verdict, value: verdict.value.replace(/\d(?=\d{4})/g, '*') } : verdict
}

async function check(numbers: string[], { scheme, json }: CheckOptions): Promise<void> {
  const voice = voiceOf('en')
  const show = (verdict: Verdict): string =>
    json ? JSON.stringify(masked(verdict)) : `${verdict.status}: ${verdictText(voice, verdict)}`
  for await (const texts of numbers.length > 0 ? [numbers] : linesOf(process.stdin)) {
    const verdicts = texts.map((text) => schemes[scheme].check(text))
    if (verdicts.some(({ status }) => status !== 'valid')) process.exitCode = EXIT.refused
    await print(verdicts.map((verdict) => `${show(verdict)}\n`).join(''))
  }
}

export function checkCommand(): Command {
  return new Command('check')
    .description('check numbers, and say what is wrong with them')
    .argument('[number...]', 'without any, one per line from standard input')
    .addOption(
      new Option('--scheme <id>', 'the kind of number').choices(schemeIds).makeOptionMandatory()
    )
    .option('--json', 'print one JSON object per number')
    .action(check)
}
