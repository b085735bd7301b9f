<script lang="ts" generics="Value extends SchemeId | 'any'">
  import { schemeIds, type SchemeId } from '../../core/index.ts'
  import { schemeName } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Select from '../ui/fields/Select.svelte'

  let { value = $bindable(), orAny }: { value: Value; orAny?: boolean } = $props()
  const options = $derived([...(orAny ? ['any'] : []), ...schemeIds] as Value[])
</script>

<Select
  label={t('tools.kind')}
  {options}
  nameOf={(id) => (id === 'any' ? t('tools.anyKind') : schemeName(voice(), id))}
  large
  bind:value
/>
