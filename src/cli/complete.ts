import { Command } from 'commander'
import { schemes, type SchemeId } from '../core/index.ts'
import { verdictText } from '../shared/messages/wording.ts'
import {
  answerEach,
  printable,
  schemeOption,
  withOutputOptions,
  type NumberOptions
} from './numbers.ts'

function complete(bodies: string[], options: NumberOptions & { scheme: SchemeId }): Promise<void> {
  const scheme = schemes[options.scheme]
  return answerEach(bodies, options, (body) => {
    const verdict = scheme.complete(body)
    return {
      isFine: verdict.status === 'valid',
      json: verdict,
      text: (voice) => {
        if (verdict.status === 'valid') return scheme.format(verdict.value)
        const number = 'value' in verdict ? verdict.value : printable(body)
        return `${verdict.status}  ${number}  ${verdictText(voice, verdict)}`
      }
    }
  })
}

export function completeCommand(): Command {
  const command = new Command('complete')
    .description('add the check digits to numbers that lack them')
    .argument('[number...]', 'without any, one per line from standard input')
    .addOption(schemeOption().makeOptionMandatory())
    .action(complete)
  return withOutputOptions(
    command,
    '--scheme cpf 146.333.989',
    '--scheme br-bank "001 1584 210169"'
  )
}
