import { readFileSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'

export interface Row {
  what: string
  measured: string
  target?: string
  isMet?: boolean
}

/** Prints a Markdown table. A missed target is marked, and fails the run. */
export function report(title: string, rows: Row[]): void {
  console.log(`\n### ${title}\n\n| What | Measured | Target |\n| --- | --- | --- |`)
  for (const { what, measured, target = '', isMet = true } of rows) {
    console.log(`| ${what} | ${measured} | ${target}${isMet ? '' : ' (missed)'} |`)
    if (!isMet) process.exitCode = 1
  }
}

export function percentile(figures: number[], share: number): number {
  return figures.toSorted((a, b) => a - b)[Math.ceil(figures.length * share) - 1]!
}

export async function until(isSo: () => boolean | Promise<boolean>): Promise<void> {
  for (const deadline = Date.now() + 60_000; !(await isSo()); await pause(2)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${isSo}`)
  }
}

export function heapMegabytes(): number {
  gc!()
  return process.memoryUsage().heapUsed / 2 ** 20
}

export function under(what: string, figure: number, limit: number, unit = 'ms'): Row {
  const withUnit = (text: string | number): string =>
    unit === '×' ? `${text}×` : `${text} ${unit}`
  return {
    what,
    measured: withUnit(figure.toFixed(unit === '×' ? 2 : figure < 100 ? 1 : 0)),
    target: withUnit(limit),
    isMet: figure < limit
  }
}

/** The 95th percentile, in milliseconds. */
export async function timeEach<Input>(
  inputs: Input[],
  work: (input: Input) => Promise<unknown>
): Promise<number> {
  const times: number[] = []
  for (const input of inputs) {
    const began = performance.now()
    await work(input)
    times.push(performance.now() - began)
  }
  return percentile(times, 0.95)
}

/** Another process's resident memory, now or at its highest. It reads Linux's /proc. */
export function processMegabytes(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  return (
    Number(
      new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]
    ) / 1024
  )
}
