import { schemes, type SchemeId } from '../core/index.ts'
import { refused } from '../main/base/refused.ts'
import { checkCell, type CellFinding } from '../main/files/column-check.ts'
import { headerRank } from '../main/files/columns/choose.ts'
import { tableIn, type Table } from '../main/files/table.ts'
import { ANY_LIST, LISTS } from '../main/station/desks.ts'
import { remarkText } from '../shared/files/wording.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import { refusalText } from '../shared/messages/wording.ts'
import { answerFor } from './answers.ts'
import { placeOf } from './columns.ts'
import { printable, printAnswers, type Answer, type NumberOptions } from './numbers.ts'
import { sheetsAt } from './read-file.ts'

function answerTo(scheme: SchemeId, finding: CellFinding<SchemeId>): Answer {
  if ('refusal' in finding) {
    return {
      isFine: false,
      json: { scheme, status: 'invalid', reason: finding.refusal.code },
      text: (voice) =>
        `invalid     ${printable(finding.text)}  ${refusalText(voice, finding.refusal)}`
    }
  }
  const answer = answerFor(finding.text, finding.verdict)
  if (!finding.hadLostZeros) return answer
  return {
    ...answer,
    json: { ...answer.json, restoredZeros: true },
    text: (voice) => `${answer.text(voice)} (${voice.t('files.zerosBack')})`
  }
}

/** A column that imports know is found under its other names too. */
function placeIn({ headers, columns }: Table, column: string): number | undefined {
  const name = column.toLowerCase()
  const rules = Object.values(LISTS).flatMap(({ columns }) => Object.entries(columns.columns))
  const [, rule] = rules.find(([known]) => known === name) ?? []
  const ranks = columns.map(({ words }) => (rule ? headerRank(name, rule, words) : 0))
  const best = Math.max(...ranks)
  return placeOf(column, headers) ?? (best > 0 ? ranks.indexOf(best) : undefined)
}

export async function checkFile(
  path: string,
  column: string,
  options: NumberOptions & { scheme: SchemeId; sheet?: string }
): Promise<void> {
  const sheets = await sheetsAt(path)
  const seeking = {
    rules: ANY_LIST,
    settings: {},
    named: [column],
    answers: { sheet: options.sheet }
  }
  const tables = [
    tableIn(sheets, { ...seeking, rules: { columns: {}, needs: [] } }),
    tableIn(sheets, seeking)
  ] as const
  const table = tables.find(({ headers }) => placeOf(column, headers) !== undefined) ?? tables[1]
  const place = placeIn(table, column)
  if (place === undefined)
    throw refused('missingColumn', { column, headers: table.headers.join(', ') })
  for (const remark of table.remarks)
    console.error(remarkText(voiceOf(options.lang ?? 'en'), remark))
  for await (const { rows } of table.batches()) {
    await printAnswers(rows, options, ({ number: row, cells }) => {
      const { isFine, json, text } = answerTo(
        options.scheme,
        checkCell<SchemeId>(schemes[options.scheme], cells[place])
      )
      return {
        isFine,
        json: { row, ...json },
        text: (voice) => `${voice.t('files.row')} ${row}: ${text(voice)}`
      }
    })
  }
}
