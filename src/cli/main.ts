/** The command line. `bin/confere.js` loads this once it is on a Node that is new enough. */
import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { refusalOf } from '../main/base/failures.ts'
import { Refused } from '../main/base/refused.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import { refusalText } from '../shared/messages/wording.ts'
import { checkCommand } from './check.ts'
import { completeCommand } from './complete.ts'
import { dataCommands } from './data-commands.ts'
import { EXIT, Failure } from './exit.ts'
import { explainCommand } from './explain.ts'
import { generateCommand } from './generate.ts'
import { printable } from './numbers.ts'
import { startCommand } from './start.ts'
import { weekdayCommand } from './weekday.ts'

function program(): Command {
  const confere = new Command('confere')
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for the options)')
    .addHelpText(
      'after',
      '\nExit status: 0 fine, 1 something was not valid or was refused, 2 wrong usage.'
    )
  const start = startCommand()
  const numbers = [
    checkCommand(),
    completeCommand(),
    explainCommand(),
    generateCommand(),
    weekdayCommand()
  ]
  for (const command of [start, ...numbers, ...dataCommands()]) {
    confere.addCommand(command.copyInheritedSettings(confere), { isDefault: command === start })
  }
  return confere
}

function messageOf(error: unknown): string {
  if (error instanceof Failure) return error.message
  if (error instanceof Error && 'code' in error && error.code === 'ERR_DLOPEN_FAILED')
    return `An addon would not load on this system (${error.message}). On Linux it needs glibc 2.34, as in Ubuntu 22.04 or Debian 12.`
  const refusal = refusalOf(error)
  const text = refusalText(voiceOf('en'), refusal)
  // The system's own words name the path, or whatever else went wrong.
  return error instanceof Error && !(error instanceof Refused) ? `${text} (${error.message})` : text
}

function exitCodeOf(error: unknown): number {
  // Commander has already said what was wrong.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage
  console.error(`confere: ${printable(messageOf(error), 2000)}`)
  return error instanceof Failure ? error.exitCode : EXIT.refused
}

// `confere check | head` closes the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit()
  throw error
})

program()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitCodeOf(error)
  })
