<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import { amountIn } from '../../ui/amounts.ts'
  import FormDialog from '../../ui/FormDialog.svelte'
  import MoneyField from '../../ui/MoneyField.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'

  const { onclose }: { onclose: () => void } = $props()
  const submission = new Submission()
  let counted = $state('')
</script>

<FormDialog
  title={t('shift.close')}
  action={t('shift.close')}
  keypad
  {submission}
  onsubmit={() =>
    submission.send('shifts.close', { key: submission.key, counted: amountIn(counted) })}
  {onclose}
>
  <MoneyField
    name="counted"
    label={t('shift.counted')}
    hint={t('shift.countHint')}
    large
    first
    bind:value={counted}
  />
</FormDialog>
