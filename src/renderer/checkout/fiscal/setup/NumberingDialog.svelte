<script lang="ts">
  import { untrack } from 'svelte'
  import {
    LAST_NUMBER,
    LAST_SERIES,
    type Numbering
  } from '../../../../shared/checkout/fiscal/setup.ts'
  import { t } from '../../../station/station.svelte.ts'
  import FormDialog from '../../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../../ui/fields/submission.svelte.ts'
  import WholeField from '../../../ui/fields/WholeField.svelte'

  const { numbering, onclose }: { numbering: Numbering; onclose: () => void } = $props()
  const submission = new Submission()
  const draft = $state(
    untrack(() => ({ series: String(numbering.series), next: String(numbering.next) }))
  )
  const onsubmit = (): Promise<unknown> =>
    submission.send('fiscal.saveNumbering', {
      series: Number(draft.series),
      next: Number(draft.next)
    })
</script>

<FormDialog
  title={t('fiscal.numbering')}
  action={t('common.save')}
  {submission}
  {onsubmit}
  {onclose}
>
  <WholeField
    name="series"
    label={t('fiscal.series')}
    hint={t('fiscal.seriesHint')}
    most={LAST_SERIES}
    first
    bind:value={draft.series}
  />
  <WholeField
    name="next"
    label={t('fiscal.nextNumber')}
    hint={t('fiscal.nextHint')}
    least={1}
    most={LAST_NUMBER}
    bind:value={draft.next}
  />
</FormDialog>
