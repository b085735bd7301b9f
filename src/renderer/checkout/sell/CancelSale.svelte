<script lang="ts">
  import { Ban } from '@lucide/svelte'
  import { totalOf } from '../../../shared/checkout/basket.ts'
  import { money, t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  const submission = new Submission()

  async function onsubmit(): Promise<boolean> {
    const basket = await submission.send('basket.cancel', {})
    if (basket) {
      till.missed.forget()
      till.endTask()
    }
    return till.show(basket)
  }
</script>

<Button kind="quiet" icon={Ban} shortcut="Alt+X" onclick={() => (till.task = 'cancel')}>
  {t('common.cancel')}
</Button>

{#if till.task === 'cancel'}
  <FormDialog
    title={t('checkout.cancelSale')}
    action={t('checkout.cancelSale')}
    isDangerous
    {submission}
    {onsubmit}
    onclose={() => (till.task = undefined)}
  >
    <Notice
      tone="warn"
      title={t('checkout.cancelSaleHint', { total: money(totalOf(till.basket.lines)) })}
    />
  </FormDialog>
{/if}
