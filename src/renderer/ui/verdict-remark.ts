import type { TypingVerdict } from '../../core/index.ts'
import { noteText, verdictText } from '../../shared/messages/wording.ts'
import { voice } from '../station/station.svelte.ts'
import type { Remark } from './field.ts'

/** Of no use to a clerk at this box: they are for Tools, or for the bank's own box. */
const SAID_ELSEWHERE = ['old-root-digit', 'card-industry', 'bank', 'closed-bank', 'corporate-bank']

/** A verdict as a field says it. An unfinished number gets no remark. */
export function remarkOf(verdict: TypingVerdict): Remark | undefined {
  if (verdict.status === 'incomplete') return undefined
  const text = verdictText(voice(), verdict)
  if (verdict.status === 'invalid') return { tone: 'bad', text, span: verdict.span }
  if (verdict.status === 'unverified') return { tone: 'warn', text }
  const notes = verdict.notes.filter(({ note }) => !SAID_ELSEWHERE.includes(note))
  return { tone: 'good', text: [text, ...notes.map((note) => noteText(voice(), note))].join(' · ') }
}
