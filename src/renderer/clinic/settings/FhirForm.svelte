<script lang="ts">
  import { untrack } from 'svelte'
  import type { FhirStatus } from '../../../shared/clinic/calls.ts'
  import { refusalText } from '../../../shared/messages/wording.ts'
  import { change } from '../../station/request.ts'
  import { t, voice } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import Field from '../../ui/fields/Field.svelte'
  import FileField from '../../ui/fields/FileField.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import Facts from '../../ui/layout/Facts.svelte'

  const { status, onclose }: { status: FhirStatus; onclose: () => void } = $props()

  const submission = new Submission()
  const draft = $state(untrack(() => ({ url: status.url, token: '', authority: status.authority })))
</script>

<FormDialog
  title={t('fhir.title')}
  action={t('common.save')}
  wide
  {submission}
  onsubmit={() => submission.send('fhir.save', draft)}
  {onclose}
>
  <Field
    name="url"
    label={t('fhir.url')}
    hint={t('fhir.urlHint')}
    placeholder="https://"
    maxlength={500}
    optional="unmarked"
    first
    bind:value={draft.url}
  />
  <Field
    name="token"
    type="password"
    label={t('fhir.token')}
    hint={status.hasToken ? t('fhir.tokenKept') : undefined}
    optional
    bind:value={draft.token}
  />
  <FileField
    label={t('fhir.authority')}
    accept=".pem,.crt"
    isChosen={draft.authority !== ''}
    onchosen={async (file) => (draft.authority = await file.text())}
  />
  {#if status.url}
    <Notice
      tone={status.problem ? 'warn' : 'info'}
      title={t('fhir.waiting', { waiting: status.waiting })}
      detail={status.problem ? refusalText(voice(), status.problem) : undefined}
    >
      <Button shortcut="F5" onclick={() => change('fhir.sendNow', {})}>{t('fhir.sendNow')}</Button>
    </Notice>
    <Facts
      facts={status.rejected.map(({ record, problem }) => [record, refusalText(voice(), problem)])}
    />
  {/if}
</FormDialog>
