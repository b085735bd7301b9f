<script lang="ts">
  import type { Patient } from '../../shared/contract/clinic.ts'
  import { birthDateProblem, parseDate } from '../../shared/dates.ts'
  import { patientIdScheme } from '../../shared/id-kinds.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import DateField from '../ui/DateField.svelte'
  import Field from '../ui/Field.svelte'
  import Form from '../ui/Form.svelte'
  import IdField from '../ui/IdField.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import { toast } from '../ui/toast.svelte.ts'
  import { BLANK, draft } from './draft.svelte.ts'

  const { onsaved }: { onsaved: (patient: Patient) => void } = $props()
  let submission = $state.raw(new Submission())

  function clear(): void {
    Object.assign(draft, BLANK)
    submission = new Submission()
  }

  async function register(): Promise<void> {
    const birthDate = parseDate(draft.birthDate) ?? ''
    const patient = await submission.send('patients.register', {
      ...draft,
      birthDate,
      key: submission.key
    })
    if (!patient) return
    toast('good', t('clinic.registered', { name: patient.name }))
    clear()
    onsaved(patient)
  }
</script>

<section class="panel padded scrolls stack">
  <h2>{t('clinic.newPatient')}</h2>
  {#key submission}
    <Form {submission} onsubmit={register}>
      <IdField
        name="idNumber"
        label={t('clinic.idNumber')}
        schemeOf={patientIdScheme}
        first
        bind:value={draft.idNumber}
      />
      <Field
        name="name"
        label={t('clinic.fullName')}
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
        optional
        bind:value={draft.phone}
      />
      {#snippet actions()}
        <Button kind="primary" type="submit" shortcut="F8">{t('clinic.register')}</Button>
        <Button kind="quiet" onclick={clear}>{t('common.clear')}</Button>
      {/snippet}
    </Form>
  {/key}
</section>
