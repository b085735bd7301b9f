<script lang="ts">
  import type { Visit } from '../../../shared/clinic/patient.ts'
  import { parseDate, today } from '../../../shared/dates.ts'
  import { t } from '../../station/station.svelte.ts'
  import DateField from '../../ui/fields/DateField.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'

  const { visit, onclose }: { visit: Visit; onclose: () => void } = $props()
  const submission = new Submission()
  let returnDate = $state('')

  function onsubmit(): Promise<unknown> {
    return submission.send('queue.finish', {
      id: visit.id,
      status: 'done',
      returnDate: parseDate(returnDate)
    })
  }
</script>

<FormDialog title={visit.name} action={t('common.done')} keypad {submission} {onsubmit} {onclose}>
  <DateField
    name="returnDate"
    label={t('queue.returnDate')}
    hint={t('queue.returnHint')}
    problemOf={(date) => (date < today() ? 'pastDate' : undefined)}
    optional
    large
    first
    bind:value={returnDate}
  />
</FormDialog>
