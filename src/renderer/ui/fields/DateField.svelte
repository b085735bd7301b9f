<script lang="ts">
  import { applyMask } from '../../../core/text/mask.ts'
  import {
    parseDate,
    spellDate,
    type BirthDateProblem,
    type PlainDate
  } from '../../../shared/dates.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Field from './Field.svelte'
  import type { FieldProps, Remark } from './field.ts'

  interface Props extends FieldProps {
    problemOf?: (date: PlainDate) => BirthDateProblem | 'pastDate' | undefined
  }

  let { value = $bindable(), problemOf, ...field }: Props = $props()

  /** Adds the slashes to bare digits. A clerk who types slashes, as in 3/4/2001, is left alone. */
  function format(text: string): string {
    const isBare = /^\d*$|^\d\d\/\d{3,}$|^\d\d\/\d\d\/\d+$/.test(text)
    return isBare && !/^(19|20)\d\d$/.test(text)
      ? applyMask(text.replaceAll('/', ''), '##/##/####')
      : text
  }

  function judge(text: string, isDoneTyping: boolean): Remark | undefined {
    const date = parseDate(text)
    if (!date)
      return isDoneTyping || text.length >= 10
        ? { tone: 'bad', text: t('refusal.notADate') }
        : undefined
    const problem = problemOf?.(date)
    if (problem) return { tone: 'bad', text: t(`refusal.${problem}`) }
    return { tone: 'info', text: spellDate(date, station.settings.language) }
  }
</script>

<Field
  inputmode="numeric"
  placeholder={t('common.dateShape')}
  {...field}
  bind:value
  {format}
  {judge}
/>
