<script lang="ts">
  import { currencySign, parseMoney, type Money } from '../../../shared/money.ts'
  import { money, station } from '../../station/station.svelte.ts'
  import { figureRemark, typed } from './amounts.ts'
  import Field from './Field.svelte'
  import type { FieldProps, Remark } from './field.ts'

  interface Props extends FieldProps {
    /** What to say of a figure that could be read. */
    remarkOn?: (amount: Money, isDoneTyping: boolean) => Remark | undefined
  }

  let { value = $bindable(), remarkOn, ...field }: Props = $props()

  /** A long run of noughts, as in rupiah, is hard to count. */
  function grouped(amount: Money): Remark | undefined {
    return /\d{5}/.test(typed(amount)) ? { tone: 'info', text: money(amount) } : undefined
  }

  function judge(text: string, isDoneTyping: boolean): Remark | undefined {
    const parsed = parseMoney(text, station.settings.country)
    if ('units' in parsed) return remarkOn?.(parsed.units, isDoneTyping) ?? grouped(parsed.units)
    return isDoneTyping ? figureRemark(parsed.problem, typed(1250)) : undefined
  }
</script>

<Field
  inputmode="decimal"
  sign={currencySign(station.settings.country)}
  {...field}
  bind:value
  {judge}
/>
