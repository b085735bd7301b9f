<script lang="ts">
  import { ArrowLeftRight } from '@lucide/svelte'
  import { untrack } from 'svelte'
  import { lackedBy, type Choosable, type Patient } from '../../shared/clinic/patient.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import FormDialog from '../ui/fields/FormDialog.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import SideBySide from './SideBySide.svelte'

  const {
    patients,
    onmerged,
    onclose
  }: { patients: readonly [Patient, Patient]; onmerged?: () => unknown; onclose: () => void } =
    $props()

  const submission = new Submission()
  /** The record that stays, and the one that goes into it. */
  let pair = $state.raw(untrack(() => patients))
  const [stays, goes] = $derived(pair)
  let take = $derived<Choosable[]>(lackedBy(stays, goes))

  async function onsubmit(): Promise<unknown> {
    const merged = await submission.send('patients.merge', {
      keepId: stays.id,
      mergeId: goes.id,
      take
    })
    if (merged) await onmerged?.()
    return merged
  }
</script>

<FormDialog
  title={t('clinic.mergeTitle')}
  action={t('clinic.merge')}
  wide
  {submission}
  {onsubmit}
  {onclose}
>
  <p class="soft">{t('clinic.mergeHint')}</p>
  <SideBySide
    titles={[t('clinic.stays', stays), t('clinic.goes', goes)]}
    patients={pair}
    bind:taken={take}
  />
  {#snippet otherActions()}
    <Button icon={ArrowLeftRight} shortcut="F2" onclick={() => (pair = [goes, stays])}>
      {t('clinic.keepOther')}
    </Button>
  {/snippet}
</FormDialog>
