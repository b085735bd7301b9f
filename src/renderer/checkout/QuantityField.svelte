<script lang="ts">
  import type { Unit } from '../../shared/checkout/product.ts'
  import { parseQuantity, typedQuantity } from '../../shared/checkout/quantity.ts'
  import { UNIT_SIGNS } from '../../shared/checkout/wording.ts'
  import { station } from '../station/station.svelte.ts'
  import { figureRemark } from '../ui/fields/amounts.ts'
  import Field from '../ui/fields/Field.svelte'
  import type { FieldProps, Remark } from '../ui/fields/field.ts'

  let { value = $bindable(), unit, ...field }: FieldProps & { unit: Unit } = $props()

  function judge(text: string, isDoneTyping: boolean): Remark | undefined {
    if (!isDoneTyping || parseQuantity(text, unit) !== undefined) return undefined
    return figureRemark(
      'not-a-number',
      typedQuantity(unit === 'each' ? 3 : 1250, unit, station.settings.country)
    )
  }
</script>

<Field
  name="quantity"
  inputmode="decimal"
  maxlength={12}
  suffix={UNIT_SIGNS[unit]}
  {...field}
  bind:value
  {judge}
/>
