<!-- @component What a fiscal note must say of an item. -->
<script lang="ts">
  import { CEST, NCM } from '../../../../shared/checkout/fiscal/profile.ts'
  import { issuesIn } from '../../../../shared/checkout/fiscal/setup.ts'
  import { station, t } from '../../../station/station.svelte.ts'
  import Field from '../../../ui/fields/Field.svelte'
  import Select from '../../../ui/fields/Select.svelte'
  import type { ItemDraft } from '../../catalogue/item-draft.ts'
  import { unlessDigits } from '../digits.ts'
  import ProfileChoice from './ProfileChoice.svelte'

  let { draft = $bindable(), first }: { draft: ItemDraft; first: boolean } = $props()
  const ORIGINS = [0, 1, 2, 3, 4, 5, 6, 7, 8] as const
  const optional = $derived(issuesIn(station.settings) === 'production' ? false : 'unmarked')
</script>

<div>
  <Field
    name="ncm"
    label="NCM"
    inputmode="numeric"
    {optional}
    {first}
    judge={unlessDigits(NCM, t('fiscal.digits', { count: 8 }))}
    bind:value={draft.ncm}
  />
  <Field
    name="cest"
    label="CEST"
    inputmode="numeric"
    optional="unmarked"
    judge={unlessDigits(CEST, t('fiscal.digits', { count: 7 }))}
    bind:value={draft.cest}
  />
  <ProfileChoice bind:value={draft.taxProfile} />
  <Select
    label={t('tax.origin')}
    options={[...ORIGINS] as number[]}
    nameOf={(each) => `${each} · ${t(`tax.origin${ORIGINS[each] ?? 0}`)}`}
    bind:value={draft.origin}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 3fr 3fr 5fr 4fr;
    gap: var(--space-3);
  }
</style>
