import { schemes, type SchemeId } from '../core/index.ts'
import { auditCell, type Finding } from '../main/files/auditing.ts'
import { refused } from '../main/refused.ts'
import { COLUMNS } from '../shared/files.ts'
import { remarkText } from '../shared/messages/file-wording.ts'
import { voiceOf } from '../shared/messages/translate.ts'
import { refusalText } from '../shared/messages/wording.ts'
import { answerFor } from './answers.ts'
import { printable, printAnswers, type Answer, type NumberOptions } from './numbers.ts'
import { tableAt } from './read-file.ts'

function answerTo(scheme: SchemeId, finding: Finding<SchemeId>): Answer {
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
function otherNamesOf(column: string): string {
  const known = Object.values(COLUMNS).flatMap((columns) => Object.entries<string>(columns))
  return known.find(([name]) => name === column.toLowerCase())?.[1] ?? ''
}

export async function checkFile(
  path: string,
  column: string,
  options: NumberOptions & { scheme: SchemeId }
): Promise<void> {
  const table = await tableAt(path, { [column]: otherNamesOf(column) })
  const place = table.mapping[column]
  if (place === undefined)
    throw refused('missingColumn', { column, headers: table.headers.join(', ') })
  for (const remark of table.remarks)
    console.error(remarkText(voiceOf(options.lang ?? 'en'), remark))
  for await (const { rows } of table.batches()) {
    await printAnswers(rows, options, ({ number: row, cells }) => {
      const { isFine, json, text } = answerTo(
        options.scheme,
        auditCell<SchemeId>(schemes[options.scheme], cells[place])
      )
      return {
        isFine,
        json: { row, ...json },
        text: (voice) => `${voice.t('files.row')} ${row}: ${text(voice)}`
      }
    })
  }
}
