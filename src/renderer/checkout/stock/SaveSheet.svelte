<script lang="ts">
  import { WRITE_OFFS, type StockReason } from '../../../shared/checkout/calls/stock.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { t } from '../../station/station.svelte.ts'
  import { toast } from '../../ui/feedback/toast.svelte.ts'
  import Field from '../../ui/fields/Field.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import CauseChoice from './CauseChoice.svelte'

  const { reason, count, onclose }: { reason: StockReason; count: number; onclose: () => void } =
    $props()

  const submission = new Submission()
  let cause = $state<(typeof WRITE_OFFS)[number]>('expired')
  let note = $state('')

  async function onsubmit(): Promise<unknown> {
    const isSaved = await submission.send('stock.save', {
      key: submission.key,
      reason,
      cause,
      note
    })
    if (isSaved) toast('good', t('stock.saved'))
    return isSaved
  }
</script>

<FormDialog
  title={t(`stock.${reason}`)}
  action={t('stock.save', { count })}
  {submission}
  {onsubmit}
  {onclose}
>
  {#if reason === 'write-off'}<CauseChoice bind:value={cause} />{/if}
  <Field
    name="note"
    label={t('stock.note')}
    hint={reason === 'delivery' ? t('stock.noteHint') : undefined}
    maxlength={LIMITS.name}
    optional
    first
    bind:value={note}
  />
</FormDialog>
