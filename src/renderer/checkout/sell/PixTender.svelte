<script lang="ts">
  import { encode } from 'uqr'
  import { pixCode } from '../../../core/index.ts'
  import type { Takers } from '../../station/readings.svelte.ts'
  import { money, station, t } from '../../station/station.svelte.ts'
  import FormDialog from '../../ui/FormDialog.svelte'
  import MoneyField from '../../ui/MoneyField.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'
  import { TenderAmount } from './amount.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till, takers }: { till: Till; takers: Takers } = $props()
  const submission = new Submission()
  const paid = new TenderAmount(() => till.due)

  const { pixKey: key, businessName: name, pixCity: city } = $derived(station.settings)
  // A code for more than is due would take money that no sale records.
  const centavos = $derived(Math.min(paid.amount, till.due) || till.due)
  const code = $derived(
    pixCode({ key, name, city, centavos, reference: till.basket.id.slice(-12) })
  )
  const { size, data } = $derived(encode(code, { ecc: 'M', border: 4 }))
  const path = $derived(
    data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
  )

  /** Enter after an amount must not vouch for money that the customer has yet to send. */
  function ignoreEnter(event: KeyboardEvent): void {
    if (event.key === 'Enter') event.preventDefault()
  }
</script>

<FormDialog
  title={t('checkout.pix')}
  action={t('checkout.pixArrived')}
  keypad
  {takers}
  {submission}
  onsubmit={() => till.pay(submission, { kind: 'pix', amount: paid.amount })}
  onclose={() => till.stopTendering()}
>
  <svg
    viewBox="0 0 {size} {size}"
    role="img"
    aria-label={t('checkout.pixCode', { amount: money(centavos) })}
    data-code={code}
  >
    <path d={path.join('')} />
  </svg>
  <MoneyField
    name="amount"
    label={t('checkout.amount')}
    hint={t('checkout.pixHint')}
    large
    first
    onkeydown={ignoreEnter}
    bind:value={paid.text}
  />
</FormDialog>

<style>
  svg {
    width: 18rem;
    margin: 0 auto var(--space-2);
    border-radius: var(--radius);
    background: var(--paper);
    fill: var(--print);
    shape-rendering: crispEdges;
  }
</style>
