<script lang="ts">
  import { parseRate } from '../../../shared/money.ts'
  import { station } from '../../station/station.svelte.ts'
  import { figureRemark } from './amounts.ts'
  import Field from './Field.svelte'
  import type { FieldProps, Remark } from './field.ts'

  let { value = $bindable(), ...field }: FieldProps = $props()

  function judge(text: string, isDoneTyping: boolean): Remark | undefined {
    const parsed = parseRate(text, station.settings.country)
    return isDoneTyping && 'problem' in parsed ? figureRemark(parsed.problem, '15') : undefined
  }
</script>

<Field inputmode="decimal" suffix="%" {...field} bind:value {judge} />
