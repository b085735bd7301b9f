import { schemes, type SchemeId } from '../../core/index.ts'

/** A number with its kind, as in "CPF 146.333.989-54". */
export function numberText(kind: SchemeId, value: string): string {
  return `${schemes[kind].name} ${schemes[kind].format(value)}`
}
