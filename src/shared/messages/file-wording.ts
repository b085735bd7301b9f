import type { RefusedRow, Remark } from '../files.ts'
import type { Voice } from './translate.ts'
import { refusalText } from './wording.ts'

const READINGS = {
  ',': 'comma',
  '.': 'point',
  'day-first': 'day-first',
  'month-first': 'month-first'
} as const

export function remarkText({ t }: Voice, remark: Remark): string {
  switch (remark.remark) {
    case 'windows-1252':
      return t('files.windows-1252')
    case 'ignored':
      return t('files.ignored', remark)
    case 'sheet':
      return t('files.sheet', remark)
    case 'zeros':
    case 'steep-price':
    case 'no-price':
    case 'like-name':
      return t(`files.${remark.remark}`, remark)
    default:
      return t(`files.${remark.remark}`, {
        ...remark,
        reading: t(`files.${READINGS[remark.reading]}`)
      })
  }
}

export function reasonText(voice: Voice, { column, refusal }: RefusedRow): string {
  return (column ? `${column}: ` : '') + refusalText(voice, refusal)
}
