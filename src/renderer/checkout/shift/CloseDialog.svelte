<script lang="ts">
  import type { Money } from '../../../shared/money.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import { amountIn } from '../../ui/amounts.ts'
  import type { Remark } from '../../ui/field.ts'
  import FormDialog from '../../ui/FormDialog.svelte'
  import MoneyField from '../../ui/MoneyField.svelte'
  import Notice from '../../ui/Notice.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'

  const { onclose }: { onclose: () => void } = $props()
  const submission = new Submission()
  const parked = query('basket.parked', () => ({}))
  let counted = $state('')
  let again = $state('')

  /** A count has no check digit, and a closed shift cannot be counted again. */
  const remarkOn = (amount: Money, isSettled: boolean): Remark | undefined =>
    isSettled && amount !== amountIn(counted) ? { tone: 'bad', text: t('staff.differ') } : undefined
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
  <MoneyField
    label={t('common.onceMore', { name: t('shift.counted') })}
    large
    {remarkOn}
    bind:value={again}
  />
  {#if parked.value?.length}<Notice
      tone="info"
      title={t('shift.stillParked', { count: parked.value.length })}
    />{/if}
</FormDialog>
