<!-- @component A small whole number, such as a count or an age. -->
<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Field from './Field.svelte'
  import { unless, type FieldProps } from './field.ts'

  let {
    value = $bindable(),
    least = 0,
    most,
    ...field
  }: FieldProps & { least?: number; most: number } = $props()

  const isRight = (text: string): boolean =>
    /^\d+$/.test(text.trim()) && Number(text) >= least && Number(text) <= most
</script>

<Field
  inputmode="numeric"
  {...field}
  judge={unless(isRight, t('common.notWhole', { least, most }))}
  bind:value
/>
