<script lang="ts">
  import { LIMITS } from '../../../shared/limits.ts'
  import type { Money } from '../../../shared/money.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import { amountIn } from '../../ui/fields/amounts.ts'
  import Field from '../../ui/fields/Field.svelte'
  import type { Remark } from '../../ui/fields/field.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'

  const { direction, onclose }: { direction: 'in' | 'out'; onclose: () => void } = $props()
  const submission = new Submission()
  let amount = $state('')
  let reason = $state('')

  const remarkOn = (figure: Money, isDoneTyping: boolean): Remark | undefined =>
    isDoneTyping && figure === 0 ? { tone: 'bad', text: t('refusal.nothingPaid') } : undefined

  async function onsubmit(): Promise<unknown> {
    const job = await submission.send('shifts.moveCash', {
      key: submission.key,
      direction,
      amount: amountIn(amount),
      reason
    })
    void finishPrinting(Promise.resolve(job))
    return job
  }
</script>

<FormDialog
  title={t(direction === 'in' ? 'shift.paidIn' : 'shift.paidOut')}
  action={t('common.save')}
  keypad
  {submission}
  {onsubmit}
  {onclose}
>
  <MoneyField name="amount" label={t('common.amount')} large first {remarkOn} bind:value={amount} />
  <Field name="reason" label={t('common.reason')} maxlength={LIMITS.name} bind:value={reason} />
</FormDialog>
