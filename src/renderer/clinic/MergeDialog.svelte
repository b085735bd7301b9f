<script lang="ts">
  import { ArrowLeftRight, Users } from '@lucide/svelte'
  import type { Patient } from '../../shared/clinic/patient.ts'
  import { formatDate } from '../../shared/dates.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import FormDialog from '../ui/fields/FormDialog.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import Dialog from '../ui/layout/Dialog.svelte'
  import Finder from '../ui/layout/Finder.svelte'
  import SideBySide from './SideBySide.svelte'
  import { detailsOf } from './wording.ts'

  const {
    opened,
    onmerged,
    onclose
  }: { opened: Patient; onmerged: () => unknown; onclose: () => void } = $props()
  const submission = new Submission()
  let search = $derived(formatDate(opened.birthDate))
  const found = query('patients.search', () => ({ query: search }))
  const others = $derived(found.value?.filter(({ id }) => id !== opened.id))
  let currentId = $derived(others?.[0]?.id)
  /** The record that stays, and the one that goes into it. */
  let pair = $state.raw<[Patient, Patient]>()

  async function merge(stays: Patient, goes: Patient): Promise<unknown> {
    const merged = await submission.send('patients.merge', { keepId: stays.id, mergeId: goes.id })
    if (merged) await onmerged()
    return merged
  }
</script>

{#if pair}
  {@const [stays, goes] = pair}
  <FormDialog
    title={t('clinic.mergeTitle')}
    action={t('clinic.merge')}
    wide
    {submission}
    onsubmit={() => merge(stays, goes)}
    {onclose}
  >
    <p class="soft">{t('clinic.mergeHint')}</p>
    <SideBySide titles={[t('clinic.stays', stays), t('clinic.goes', goes)]} patients={pair} />
    {#snippet otherActions()}<Button
        icon={ArrowLeftRight}
        shortcut="F2"
        onclick={() => (pair = [goes, stays])}
      >
        {t('clinic.keepOther')}
      </Button>{/snippet}
  </FormDialog>
{:else}
  <Dialog title={t('clinic.findDuplicate', opened)} wide tall {onclose}>
    <Finder
      label={t('clinic.patients')}
      searchLabel={t('clinic.search')}
      items={others}
      empty={{ icon: Users, title: t('clinic.noPatients'), hint: t('clinic.noPatientsHint') }}
      titleOf={({ name }) => name}
      {detailsOf}
      onpick={(patient) => (pair = [opened, patient])}
      bind:search
      bind:currentId
    />
  </Dialog>
{/if}
