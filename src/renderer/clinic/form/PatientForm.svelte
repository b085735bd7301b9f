<script lang="ts">
  import { IdCard, Plus } from '@lucide/svelte'
  import { untrack } from 'svelte'
  import { ID_SCHEMES } from '../../../shared/clinic/ids.ts'
  import type { Lookalike, PatientDetails } from '../../../shared/clinic/patient.ts'
  import { birthDateProblem, parseDate } from '../../../shared/dates.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { sound } from '../../station/sounds.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import { toast } from '../../ui/feedback/toast.svelte.ts'
  import DateField from '../../ui/fields/DateField.svelte'
  import Field from '../../ui/fields/Field.svelte'
  import Form from '../../ui/fields/Form.svelte'
  import FormPage from '../../ui/fields/FormPage.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import { blankId, completedDraft, excuseOf, idDraftOf, readId } from '../draft.ts'
  import NearPatients from '../NearPatients.svelte'
  import type { Reception } from '../reception.svelte.ts'
  import IdRow from './IdRow.svelte'
  import LookalikeDialog from './LookalikeDialog.svelte'
  import OnFile from './OnFile.svelte'

  const { reception }: { reception: Reception } = $props()
  const draft = $derived(reception.draft.fields)
  const isNew = $derived(draft.mode === 'new')
  const submission = new Submission()
  let warning = $state.raw<{ lookalike: Lookalike; seen: string[] }>()

  const verdicts = $derived(draft.ids.map(({ kind, number }) => ID_SCHEMES[kind].check(number)))
  const mistyped = $derived(
    draft.ids[
      verdicts.findIndex((each) => each.status === 'invalid' && each.reason === 'check-digit')
    ]
  )
  const typed: PatientDetails = $derived({
    ...draft,
    birthDate: parseDate(draft.birthDate) ?? '',
    ids: draft.ids.flatMap(readId)
  })

  /** The number that was searched for is in already, and the next key must not replace it. */
  const startsAtName = untrack(() => isNew && draft.name === '' && typed.ids.length > 0)

  function scanned({ text }: { text: string }): void {
    const id = idDraftOf(text)
    sound(id && ID_SCHEMES[id.kind].isValid(text) ? 'accepted' : 'mistyped')
    if (id)
      draft.ids = [...draft.ids.filter(({ kind, number }) => number !== '' && kind !== id.kind), id]
    else toast('warn', t('clinic.notAnId'))
  }

  async function save(distinctFrom: string[] = []): Promise<void> {
    const { name, phone, birthDate } = typed
    const entry = {
      key: submission.key,
      id: draft.id || undefined,
      name,
      phone,
      birthDate,
      ids: draft.ids.map((id) => ({
        kind: id.kind,
        number: id.number,
        isVouched: excuseOf(id) === 'asked'
      })),
      distinctFrom
    }
    const result = await submission.send('patients.save', entry)
    const [lookalike] = result?.outcome === 'lookalikes' ? result.lookalikes : []
    warning = lookalike && { lookalike, seen: [...distinctFrom, lookalike.patient.id] }
    if (!result || result.outcome === 'lookalikes') return
    if (result.outcome === 'on-file') toast('warn', t('clinic.onFile', result.patient))
    else toast('good', t(isNew ? 'clinic.registered' : 'common.isSaved', result.patient))
    await reception.turnTo(result.patient.id)
  }

  /** A document or a phone that their record lacks is not thrown away: it is left ready to save. */
  async function turnToSame({ patient }: Lookalike): Promise<void> {
    const completed = isNew ? completedDraft(patient, draft) : undefined
    warning = undefined
    await reception.turnTo(patient.id)
    if (!completed) return
    reception.draft.reset(completed)
    toast('info', t('clinic.carriedOver'))
  }
</script>

<FormPage title={t(isNew ? 'clinic.newPatient' : 'clinic.editPatient')} takers={{ code: scanned }}>
  <Form {submission} onsubmit={() => save()}>
    {#each draft.ids as id, i (id)}
      <IdRow
        name="ids.{i}"
        first={i === draft.ids.length - 1}
        bind:id={() => id, (changed) => (draft.ids[i] = changed)}
      />
    {/each}
    <Field
      name="name"
      label={t('clinic.fullName')}
      first={startsAtName && draft.ids.length === 1}
      maxlength={LIMITS.name}
      bind:value={draft.name}
    />
    <DateField
      name="birthDate"
      label={t('clinic.birthDate')}
      problemOf={birthDateProblem}
      bind:value={draft.birthDate}
    />
    <Field
      name="phone"
      label={t('clinic.phone')}
      inputmode="tel"
      maxlength={LIMITS.phone}
      optional="asked"
      bind:value={draft.phone}
    />
    {#snippet actions()}
      <Button kind="primary" type="submit" shortcut="F8">
        {t(isNew ? 'clinic.register' : 'common.save')}
      </Button>
      <Button
        icon={Plus}
        shortcut="F2"
        disabled={draft.ids.length >= LIMITS.ids}
        onclick={() => draft.ids.push(blankId(draft.ids))}
      >
        {t('clinic.anotherId')}
      </Button>
      <Button kind="quiet" shortcut="Alt+X" onclick={() => reception.draft.reset()}>
        {t('common.cancel')}
      </Button>
    {/snippet}
  </Form>
  {#snippet aside()}
    <NearPatients
      sought={isNew && mistyped ? { kind: mistyped.kind, number: mistyped.number } : undefined}
      onfound={(id) => reception.turnTo(id)}
    >
      {#each isNew ? typed.ids : [] as id, i (i)}<OnFile
          {id}
          onfound={(patientId) => reception.turnTo(patientId)}
        />{/each}
      <EmptyState icon={IdCard} title={t('clinic.formHelp')} hint={t('clinic.formHelpHint')} />
    </NearPatients>
  {/snippet}
</FormPage>

{#if warning}
  {@const { lookalike, seen } = warning}
  <LookalikeDialog
    {typed}
    {lookalike}
    onsame={() => turnToSame(lookalike)}
    ondistinct={() => save(seen)}
    onclose={() => (warning = undefined)}
  />
{/if}
