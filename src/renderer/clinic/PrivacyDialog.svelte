<!-- @component What a patient may ask for: a copy of their data, or its erasure. -->
<script lang="ts">
  import { Download } from '@lucide/svelte'
  import type { Patient } from '../../shared/clinic/patient.ts'
  import { download } from '../station/download.ts'
  import { request } from '../station/request.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import { toast } from '../ui/feedback/toast.svelte.ts'
  import Field from '../ui/fields/Field.svelte'
  import { unless } from '../ui/fields/field.ts'
  import FormDialog from '../ui/fields/FormDialog.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'

  const {
    patient,
    onerased,
    onclose
  }: { patient: Patient; onerased: () => unknown; onclose: () => void } = $props()
  const { id, name, recordNumber } = $derived(patient)
  const submission = new Submission()
  let confirmation = $state('')

  async function giveCopy(): Promise<void> {
    const records = await request('patients.export', { id })
    if (records) download(`${recordNumber}.json`, [JSON.stringify(records, undefined, 2)])
  }

  async function erase(): Promise<boolean> {
    if (!(await submission.send('patients.erase', { id }))) return false
    toast('good', t('clinic.erased'))
    onerased()
    return true
  }
</script>

<FormDialog
  title={name}
  action={t('clinic.erase')}
  isDangerous
  wide
  {submission}
  onsubmit={erase}
  {onclose}
>
  <div class="stack">
    <Notice tone="info" title={t('clinic.copy')} detail={t('clinic.copyHint')}>
      <Button icon={Download} shortcut="F5" onclick={giveCopy}>{t('common.export')}</Button>
    </Notice>
    <Notice tone="warn" title={t('clinic.eraseTitle')} detail={t('clinic.eraseHint')} />
    <Field
      label={t('clinic.eraseConfirm', { recordNumber })}
      first
      judge={unless((text) => text.trim().toUpperCase() === recordNumber, t('staff.differ'))}
      bind:value={confirmation}
    />
  </div>
</FormDialog>
