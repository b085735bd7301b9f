export const EXIT = { fine: 0, refused: 1, usage: 2 } as const

/** Ends a command with one plain line, and no stack trace. */
export class Failure extends Error {
  readonly exitCode: number

  constructor(message: string, exitCode: number = EXIT.refused) {
    super(message)
    this.exitCode = exitCode
  }
}
