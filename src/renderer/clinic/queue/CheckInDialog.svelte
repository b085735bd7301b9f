<script lang="ts">
  import { PRIORITIES, REASONS, type Patient, type Visit } from '../../../shared/clinic/patient.ts'
  import { ticketOf } from '../../../shared/clinic/printouts.ts'
  import { request } from '../../station/request.ts'
  import { station, t, voice } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Choice from '../../ui/Choice.svelte'
  import Dialog from '../../ui/Dialog.svelte'
  import FormDialog from '../../ui/FormDialog.svelte'
  import { home } from '../../ui/front.ts'
  import Paper from '../../ui/Paper.svelte'
  import PrintButton from '../../ui/PrintButton.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'

  const { patient, onclose }: { patient: Patient; onclose: () => void } = $props()
  const submission = new Submission()
  let reason = $state<Visit['reason']>('consultation')
  let priority = $state<Visit['priority']>('normal')
  let visit = $state.raw<Visit>()

  /** It gives nothing, so that the dialog stays to show the ticket. */
  async function onsubmit(): Promise<void> {
    visit = await submission.send('queue.checkIn', { patientId: patient.id, reason, priority })
  }
</script>

{#if visit}
  {@const { id } = visit}
  <Dialog title={t('queue.isCheckedIn', patient)} {onclose}>
    <Paper printout={ticketOf(voice(), station.settings, visit)} />
    <div class="row">
      <Button kind="primary" class="grow" onclick={onclose} {@attach home}>
        {t('common.done')}
      </Button>
      <PrintButton job={() => request('queue.printTicket', { id })} />
    </div>
  </Dialog>
{:else}
  <FormDialog title={patient.name} action={t('queue.checkIn')} {submission} {onsubmit} {onclose}>
    <Choice
      label={t('shift.reason')}
      options={REASONS}
      nameOf={(each) => t(`queue.${each}`)}
      first
      bind:value={reason}
    />
    <Choice
      label={t('queue.priorityLabel')}
      options={PRIORITIES}
      nameOf={(each) => t(`queue.${each}`)}
      bind:value={priority}
    />
  </FormDialog>
{/if}
