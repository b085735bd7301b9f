<!-- @component One cashier's exceptions of one kind, each with its receipt. -->
<script lang="ts">
  import type { Period } from '../../../shared/checkout/calls/sales.ts'
  import type { ExceptionKind } from '../../../shared/checkout/exceptions.ts'
  import { amountShown } from '../../../shared/checkout/report-figures.ts'
  import type { Sale } from '../../../shared/checkout/sale.ts'
  import type { CountryCode } from '../../../shared/country.ts'
  import { formatInstant } from '../../../shared/dates.ts'
  import { formatMoney } from '../../../shared/money.ts'
  import { query } from '../../station/query.svelte.ts'
  import { request } from '../../station/request.ts'
  import { t, words } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Pager from '../../ui/controls/Pager.svelte'
  import Changes from '../../ui/layout/Changes.svelte'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'
  import SalePaper from '../sales/SalePaper.svelte'
  import { ReceiptText } from '@lucide/svelte'

  interface Props {
    period: Period
    staffId: string
    kind: ExceptionKind
    country: CountryCode
  }

  const { period, staffId, kind, country }: Props = $props()
  let pages = $state.raw<readonly number[]>([])
  const entries = query('reports.exceptionEntries', () => ({
    period,
    staffId,
    kind,
    before: pages.at(-1)
  }))
  let sale = $state.raw<Sale>()

  async function open(id: string): Promise<void> {
    sale = await request('sales.get', { id })
  }
</script>

<div class="stack">
  <ScrollPanel label={t(`exception.${kind}`)}>
    <ul>
      {#each entries.value ?? [] as { id, at, approvedBy, deed, amount, saleId, receiptNumber } (id)}
        <li>
          <p class="row">
            <span class="grow small soft">
              {formatInstant(at)}
              {#if approvedBy}· {t('office.approvedBy', { name: approvedBy })}{/if}
            </span>
            {#if amount !== 0}<strong class="figure">
                {formatMoney(amountShown(kind, amount), country)}
              </strong>{/if}
          </p>
          <p>{words(deed.subject)}</p>
          <Changes {deed} />
          {#if saleId && receiptNumber}
            <Button icon={ReceiptText} onclick={() => open(saleId)}>
              {t('checkout.receipt', { number: receiptNumber })}
            </Button>
          {/if}
        </li>
      {/each}
    </ul>
  </ScrollPanel>
  <Pager entries={entries.value} bind:pages />
</div>

{#if sale}
  <Dialog
    title={t('checkout.receipt', { number: sale.receiptNumber })}
    onclose={() => (sale = undefined)}
  >
    <ScrollPanel label={t('checkout.basket')} padded>
      <SalePaper id={sale.id} />
    </ScrollPanel>
  </Dialog>
{/if}

<style>
  ul {
    flex: none;
  }

  li {
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
  }

  li :global(button) {
    margin-top: var(--space-2);
  }
</style>
