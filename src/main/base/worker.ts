/** Long work that cannot be cut into steps runs in a thread of its own, since main's carries the window's input. */
import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import type { Progress } from '../../shared/progress.ts'
import type { Refusal } from '../../shared/refusal.ts'
import type { OnProgress } from './progress.ts'
import { Refused } from './refused.ts'

/** What goes in and what comes out must be plain data. */
type Tasks = Readonly<Record<string, (input: never, onProgress: OnProgress) => unknown>>

type Ending =
  | { readonly result: unknown }
  | { readonly refusal: Refusal }
  /** An error would lose its code on the way, and the code tells a full disk from damage. */
  | { readonly error: Error; readonly code?: string }

type RunTask<All extends Tasks> = <Name extends keyof All>(
  name: Name,
  input: Parameters<All[Name]>[0],
  onProgress?: OnProgress
) => Promise<Awaited<ReturnType<All[Name]>>>

function endingOf(error: unknown): Ending {
  if (error instanceof Refused) return { refusal: error.refusal }
  const { message, stack, code } = error as NodeJS.ErrnoException
  return { error: Object.assign(new Error(message), { stack }), code }
}

/** The whole of a worker's own file. */
export async function serve(tasks: Tasks): Promise<void> {
  const { name, input } = workerData as { name: string; input: never }
  const send = (message: Ending | Progress): void => parentPort?.postMessage(message)
  try {
    send({ result: await tasks[name]?.(input, send) })
  } catch (error) {
    send(endingOf(error))
  }
}

/** Each task gets a new thread, which has ended, and closed its files, by the time that it answers. */
export function tasksIn<All extends Tasks>(workerFile: string): RunTask<All> {
  return async (name, input, onProgress): Promise<never> => {
    const worker = new Worker(workerFile, { workerData: { name, input } })
    let ending = { error: new Error('The worker gave no answer') } as Ending
    worker.on('message', (message: Ending | Progress) => {
      if ('step' in message) onProgress?.(message)
      else ending = message
    })
    await once(worker, 'exit')
    if ('result' in ending) return ending.result as never
    throw 'refusal' in ending
      ? new Refused(ending.refusal)
      : Object.assign(ending.error, { code: ending.code })
  }
}

/** The same tasks on main's own thread, for when they are known to be short. */
export function inTurnOfItsOwn<All extends Tasks>(tasks: All): RunTask<All> {
  return async (name, input, onProgress = () => undefined): Promise<never> => {
    await nextTurn()
    return tasks[name]?.(input, onProgress) as never
  }
}
