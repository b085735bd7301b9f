<script lang="ts">
  import { Users } from '@lucide/svelte'
  import type { Patient } from '../../shared/clinic/patient.ts'
  import { formatDate } from '../../shared/dates.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import Finder from '../ui/Finder.svelte'
  import FormDialog from '../ui/FormDialog.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import SideBySide from './SideBySide.svelte'
  import { detailsOf } from './wording.ts'

  const {
    kept,
    onmerged,
    onclose
  }: { kept: Patient; onmerged: () => unknown; onclose: () => void } = $props()
  const submission = new Submission()
  let search = $derived(formatDate(kept.birthDate))
  const found = query('patients.search', () => ({ query: search }))
  const others = $derived(found.value?.filter(({ id }) => id !== kept.id))
  let currentId = $derived(others?.[0]?.id)
  let other = $state.raw<Patient>()

  async function merge({ id }: Patient): Promise<unknown> {
    const merged = await submission.send('patients.merge', { keepId: kept.id, mergeId: id })
    if (merged) await onmerged()
    return merged
  }
</script>

{#if other}
  {@const duplicate = other}
  <FormDialog
    title={t('clinic.mergeTitle')}
    action={t('clinic.merge')}
    wide
    {submission}
    onsubmit={() => merge(duplicate)}
    {onclose}
  >
    <p class="soft">{t('clinic.mergeHint')}</p>
    <SideBySide
      titles={[t('clinic.stays', kept), t('clinic.goes', duplicate)]}
      patients={[kept, duplicate]}
    />
  </FormDialog>
{:else}
  <Dialog title={t('clinic.findDuplicate', kept)} wide tall {onclose}>
    <Finder
      label={t('clinic.patients')}
      searchLabel={t('clinic.search')}
      items={others}
      empty={{ icon: Users, title: t('clinic.noPatients'), hint: t('clinic.noPatientsHint') }}
      titleOf={({ name }) => name}
      {detailsOf}
      onpick={(patient) => (other = patient)}
      bind:search
      bind:currentId
    />
  </Dialog>
{/if}
