import { refused } from '../base/refused.ts'
import type { Device } from './device.ts'

export async function gramsOn(scale: Device): Promise<number> {
  const weighing = await scale.weigh()
  if (weighing === 'cancelled') throw refused('cancelled')
  if ('problem' in weighing) throw refused(`scale-${weighing.problem}`)
  return weighing.grams
}
