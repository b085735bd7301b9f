import { readScaleLabel, type ScaleLabel } from '../../core/codes/scale-label.ts'
import type { Checked } from '../../core/index.ts'
import { distinct } from '../distinct.ts'

/** The layouts that label scales are usually set to, the commonest first. */
const USUAL = [
  '2CCCC0TTTTTTK',
  '2CCCCCTTTTTTK',
  '2CCCCCCTTTTTK',
  '2XCCCCCTTTTTK',
  '2XCCCCXTTTTTK',
  '2XCCCCCXTTTTK',
  '2CCCC00WWWWWK',
  '2CCCCC0WWWWWK',
  '2CCCCCCWWWWWK',
  '2XCCCCCWWWWWK'
]

export interface LabelReading {
  readonly layout: string
  readonly label: ScaleLabel
}

/** Each different thing that a label could be saying. */
export function readingsOf(barcode: Checked<'gtin'>): LabelReading[] {
  const readings = USUAL.flatMap((layout) => {
    const label = readScaleLabel(barcode, layout)
    return label && label.item !== '0' ? [{ layout, label }] : []
  })
  return distinct(readings, ({ label }) => JSON.stringify(label))
}
