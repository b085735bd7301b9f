<!-- @component For a mistyped number: asks for the date of birth, and shows a patient only if it matches. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { NumberKind } from '../../shared/clinic/ids.ts'
  import type { Patient } from '../../shared/clinic/patient.ts'
  import { parseDate } from '../../shared/dates.ts'
  import { request } from '../station/request.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import DateField from '../ui/fields/DateField.svelte'
  import Form from '../ui/fields/Form.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import Entry from '../ui/layout/Entry.svelte'
  import { detailsOf } from './wording.ts'

  interface Props {
    sought: { kind: NumberKind; number: string } | undefined
    takesCaret?: boolean
    onfound: (id: string) => unknown
    /** Shown while there is nobody to ask about. */
    children: Snippet
  }

  const { sought, takesCaret, onfound, children }: Props = $props()
  const submission = new Submission()
  let isAnyNear = $state(false)
  let birthDate = $state('')
  let matches = $state.raw<readonly Patient[]>()
  let panel = $state<HTMLElement>()

  $effect(() => {
    const asked = sought
    ;[isAnyNear, matches, birthDate, submission.refusal] = [false, undefined, '', undefined]
    if (asked)
      void request('patients.anyNear', asked).then(
        (answer) => (isAnyNear = asked === sought && answer === true)
      )
  })

  async function reveal(): Promise<void> {
    if (birthDate === '') return panel?.querySelector('input')?.focus()
    if (sought)
      matches = await submission.send('patients.reveal', {
        ...sought,
        birthDate: parseDate(birthDate) ?? ''
      })
  }
</script>

<section class="panel padded scrolls stack grow" aria-label={t('clinic.record')} bind:this={panel}>
  {#if matches}
    <Notice tone="good" title={t('clinic.revealed')} detail={t('clinic.revealedHint')} />
    <ul>
      {#each matches as patient, i (patient.id)}
        <Entry
          title={patient.name}
          details={detailsOf(patient)}
          first={i === 0}
          onclick={() => onfound(patient.id)}
        />
      {/each}
    </ul>
  {:else if isAnyNear}
    <Notice tone="info" title={t('clinic.near')} detail={t('clinic.nearHint')} />
    <Form {submission} onsubmit={reveal}>
      <DateField
        name="birthDate"
        label={t('clinic.askBirthDate')}
        large
        first={takesCaret}
        bind:value={birthDate}
      />
      {#snippet actions()}
        <Button kind="primary" type="submit" shortcut="F5">{t('clinic.look')}</Button>
      {/snippet}
    </Form>
  {:else}
    {@render children()}
  {/if}
</section>
