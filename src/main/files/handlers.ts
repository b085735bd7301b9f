import { schemes } from '../../core/index.ts'
import type { fileCalls } from '../../shared/files/calls.ts'
import { masked, mayBeCard } from '../../shared/masking.ts'
import { voiceAt, type Handlers } from '../counter.ts'
import { found } from '../refused.ts'
import { audit } from '../staff/audit.ts'
import { csvOf } from './csv.ts'
import { exportPage } from './exports/pages.ts'
import type { Cell } from './sheet.ts'

const PREVIEW_ROWS = 5
const SAMPLES = 3

function previewed(cell: Cell = ''): string {
  const text = String(cell).slice(0, 60)
  return mayBeCard(text) ? masked(text) : text
}

export const fileHandlers: Handlers<typeof fileCalls> = {
  'files.begin': ({ files }, { name, size }) => files.begin(name, size).then(() => true),

  'files.chunk': ({ files }, { bytes }) => {
    files.take(Buffer.from(bytes, 'base64'))
    return true
  },

  'files.preview': async ({ files }, { list, ...answers }) => {
    const { sheets, sheet, headers, firstRows, columns, choices, questions } = await files.read(
      list,
      answers
    )
    const rows = firstRows
      .slice(0, PREVIEW_ROWS)
      .map(({ cells }) => headers.map((_, i) => previewed(cells[i])))
    const samplesAt = (place: number): string[] =>
      [...new Set(columns[place]?.values)].slice(0, SAMPLES).map(previewed)
    return {
      sheets,
      sheet,
      headers,
      rows,
      questions,
      choices: choices.map((choice, place) => ({ ...choice, samples: samplesAt(place) }))
    }
  },

  'files.check': (counter, checking) =>
    counter.files.check({ ...checking, isDemo: counter.isDemo }, voiceAt(counter)),

  'files.audit': (counter, { column, scheme }) =>
    counter.files.audit(column, schemes[scheme], voiceAt(counter)),

  'files.import': (counter, { takesGoodRows }) => counter.files.import(counter, takesGoodRows),

  'files.job': ({ files }) => files.job ?? null,

  'files.discard': ({ files }) => files.discard().then(() => true),

  'files.refusedRows': ({ files }, { from }) => {
    const parts = found(files.refusedRows).parts()
    return {
      base64: found(parts[from]).toString('base64'),
      next: from + 1 < parts.length ? from + 1 : null
    }
  },

  'files.export': async (counter, { list, format, from }) => {
    if (from === 0) audit(counter, 'exported', list)
    if (format === 'xlsx') {
      const { xlsxOf } = await import('./exports/xlsx.ts')
      return { base64: (await xlsxOf(counter.store, list)).toString('base64'), next: null }
    }
    const { rows, next } = exportPage(counter.store, list, from)
    return { base64: Buffer.from(csvOf(rows)).toString('base64'), next }
  }
}
