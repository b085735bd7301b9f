<script lang="ts">
  import { Users } from '@lucide/svelte'
  import type { Patient } from '../../shared/clinic/patient.ts'
  import { formatDate } from '../../shared/dates.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Dialog from '../ui/layout/Dialog.svelte'
  import Finder from '../ui/layout/Finder.svelte'
  import MergePair from './MergePair.svelte'
  import { detailsOf, titleOf } from './wording.ts'

  const {
    opened,
    onmerged,
    onclose
  }: { opened: Patient; onmerged: () => unknown; onclose: () => void } = $props()
  let search = $derived(formatDate(opened.birthDate))
  const found = query('patients.search', () => ({ query: search }))
  const others = $derived(found.value?.filter(({ id }) => id !== opened.id))
  let currentId = $derived(others?.[0]?.id)
  let pair = $state.raw<[Patient, Patient]>()
</script>

{#if pair}
  <MergePair patients={pair} {onmerged} {onclose} />
{:else}
  <Dialog title={t('clinic.findDuplicate', opened)} wide tall {onclose}>
    <Finder
      label={t('clinic.patients')}
      searchLabel={t('clinic.search')}
      items={others}
      empty={{ icon: Users, title: t('clinic.noPatients'), hint: t('clinic.noPatientsHint') }}
      {titleOf}
      {detailsOf}
      onpick={(patient) => (pair = [opened, patient])}
      bind:search
      bind:currentId
    />
  </Dialog>
{/if}
