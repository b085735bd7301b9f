<script lang="ts">
  import { t } from '../../../station/station.svelte.ts'
  import Field from '../../../ui/fields/Field.svelte'
  import FileField from '../../../ui/fields/FileField.svelte'
  import FormDialog from '../../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../../ui/fields/submission.svelte.ts'
  import { base64Of } from '../base64.ts'

  const { needsPassword, onclose }: { needsPassword: boolean; onclose: () => void } = $props()
  const submission = new Submission()
  let file = $state.raw<File>()
  let password = $state('')

  async function onsubmit(): Promise<unknown> {
    return submission.send('fiscal.saveCertificate', {
      bytes: file && (await base64Of(file)),
      password
    })
  }
</script>

<FormDialog
  title={t('fiscal.certificate')}
  action={t('common.save')}
  {submission}
  {onsubmit}
  {onclose}
>
  <FileField
    label={t('fiscal.certificateFile')}
    accept=".pfx,.p12"
    isChosen={needsPassword || file !== undefined}
    onchosen={(chosen) => (file = chosen)}
  />
  <Field
    name="password"
    type="password"
    label={t('fiscal.password')}
    hint={t('fiscal.passwordHint')}
    maxlength={200}
    optional="counted"
    first
    bind:value={password}
  />
</FormDialog>
