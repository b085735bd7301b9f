<script lang="ts">
  import { untrack } from 'svelte'
  import { query } from '../../../station/query.svelte.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Select from '../../../ui/fields/Select.svelte'

  let { value = $bindable(), names }: { value: string; names?: readonly string[] } = $props()
  const profiles = untrack(() => names) ? undefined : query('fiscal.profiles', () => ({}))
  const options = $derived([
    ...new Set(['', ...(names ?? profiles?.value?.map(({ name }) => name) ?? []), value])
  ])
</script>

<Select label={t('tax.profile')} {options} nameOf={(each) => each || '—'} bind:value />
