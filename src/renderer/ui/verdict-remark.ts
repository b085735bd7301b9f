import type { TypingVerdict } from '../../core/index.ts'
import { noteText, verdictText } from '../../shared/messages/wording.ts'
import { voice } from '../station/station.svelte.ts'
import type { Remark } from './field.ts'

/** What a clerk can check against the person or the card in front of them. */
const FOR_THE_BACK_OFFICE = ['old-root-digit', 'card-industry', 'bank']

/** A verdict as a field says it. An unfinished number gets no remark. */
export function remarkOf(verdict: TypingVerdict): Remark | undefined {
  if (verdict.status === 'incomplete') return undefined
  const text = verdictText(voice(), verdict)
  if (verdict.status === 'invalid') return { tone: 'bad', text, span: verdict.span }
  if (verdict.status === 'unverified') return { tone: 'warn', text }
  const notes = verdict.notes.filter(({ note }) => !FOR_THE_BACK_OFFICE.includes(note))
  return { tone: 'good', text: [text, ...notes.map((note) => noteText(voice(), note))].join(' · ') }
}
