<script lang="ts">
  import { query } from '../../../station/query.svelte.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Notice from '../../../ui/feedback/Notice.svelte'
  import { toast } from '../../../ui/feedback/toast.svelte.ts'
  import FormDialog from '../../../ui/fields/FormDialog.svelte'
  import Select from '../../../ui/fields/Select.svelte'
  import { Submission } from '../../../ui/fields/submission.svelte.ts'

  const { onclose }: { onclose: () => void } = $props()
  const submission = new Submission()
  const categories = query('products.categories', () => ({}))
  const profiles = query('fiscal.profiles', () => ({}))
  const names = $derived([...new Set(profiles.value?.map((each) => each.name))])
  let name = $derived(names[0] ?? '')
  let category = $state('')

  async function onsubmit(): Promise<boolean> {
    const count =
      name === '' ? 0 : await submission.send('fiscal.assignProfile', { name, category })
    if (count !== undefined) toast('good', t('tax.assigned', { count }))
    return count !== undefined
  }
</script>

<FormDialog title={t('tax.assign')} action={t('checkout.apply')} {submission} {onsubmit} {onclose}>
  {#if profiles.value?.length === 0}<Notice
      tone="info"
      title={t('tax.none')}
      detail={t('tax.noneHint')}
    />{/if}
  <Select label={t('tax.profile')} options={names} bind:value={name} />
  <Select
    label={t('tax.assignTo')}
    options={['', ...(categories.value ?? [])]}
    nameOf={(each) => each || t('tax.withNone')}
    bind:value={category}
  />
</FormDialog>
