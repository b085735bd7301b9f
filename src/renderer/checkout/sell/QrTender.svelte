<script lang="ts">
  import { paymentCode } from '../../../shared/checkout/display.ts'
  import type { TenderKind } from '../../../shared/checkout/tender-kinds.ts'
  import { tenderName } from '../../../shared/checkout/wording.ts'
  import { ask } from '../../station/link.svelte.ts'
  import type { Takers } from '../../station/readings.svelte.ts'
  import { money, station, t, words } from '../../station/station.svelte.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import QrCode from '../../ui/layout/QrCode.svelte'
  import { TenderAmount } from './amount.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { kind, till, takers }: { kind: TenderKind; till: Till; takers: Takers } = $props()
  const submission = new Submission()
  const paid = new TenderAmount(() => till.due)

  const title = $derived(words(tenderName(kind)))
  // A code for more than is due would take money that no sale records.
  const amount = $derived(Math.min(paid.amount, till.due) || till.due)

  const code = $derived(paymentCode(kind, station.settings, till.basket.id, amount))

  $effect(() => {
    void ask('basket.askByQr', { amount })
    return () => void ask('basket.askByQr', {})
  })

  /** Enter after an amount must not vouch for money that the customer has yet to send. */
  function ignoreEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter') event.preventDefault()
  }
</script>

<FormDialog
  {title}
  action={t('checkout.pixArrived')}
  keypad
  {takers}
  {submission}
  onsubmit={() => till.pay(submission, { kind, amount: paid.amount })}
  onclose={() => till.stopTendering()}
>
  {#if code}<QrCode
      {code}
      label={t('checkout.pixCode', { name: title, amount: money(amount) })}
    />{/if}
  <MoneyField
    name="amount"
    label={t('common.amount')}
    hint={t('checkout.pixHint')}
    large
    first
    onkeydown={ignoreEnter}
    bind:value={paid.text}
  />
</FormDialog>
