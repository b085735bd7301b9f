<script lang="ts">
  import { untrack } from 'svelte'
  import type { Visit } from '../../../shared/clinic/patient.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'

  const { visit, onclose }: { visit: Visit; onclose: () => void } = $props()

  const submission = new Submission()
  const { services } = station.settings
  let service = $state(
    untrack(() => services[services.indexOf(visit.service) + 1] ?? services[0] ?? '')
  )
</script>

<FormDialog
  title={visit.name}
  action={t('queue.passOn')}
  {submission}
  onsubmit={() => submission.send('queue.passOn', { key: submission.key, id: visit.id, service })}
  {onclose}
>
  <Choice
    label={t('queue.service')}
    options={services}
    nameOf={String}
    first
    bind:value={service}
  />
</FormDialog>
