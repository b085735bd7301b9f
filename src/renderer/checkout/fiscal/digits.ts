import { unless, type FieldProps } from '../../ui/fields/field.ts'

/** Codes are printed with dots and dashes, and stored without. */
export function digitsIn(text: string): string {
  return text.replace(/[\s./()+-]/g, '')
}

export function unlessDigits(shape: RegExp, text: string): FieldProps['judge'] {
  return unless((typed) => shape.test(digitsIn(typed)), text)
}
