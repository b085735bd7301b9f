import type { Money } from '../../../shared/money.ts'

const FEWEST_HOURS = 8

/** From the end of the longest lull to its start, so that a shift that runs past midnight is in one piece. */
export function tradingHours(byHour: readonly Money[]): number[] {
  const busy = [...byHour.keys()].filter((hour) => byHour[hour] !== 0)
  const spanFrom = (first: number): number =>
    Math.max(...busy.map((hour) => (hour - first + 24) % 24)) + 1
  const [first] = busy.toSorted((a, b) => spanFrom(a) - spanFrom(b))
  if (first === undefined) return []
  return Array.from({ length: Math.max(spanFrom(first), FEWEST_HOURS) }, (_, i) => (first + i) % 24)
}

export function hourBars(byHour: readonly Money[]): { label: string; amount: Money }[] {
  return tradingHours(byHour).map((hour) => ({ label: `${hour}:00`, amount: byHour[hour] ?? 0 }))
}
