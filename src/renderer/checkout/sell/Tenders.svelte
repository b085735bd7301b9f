<script lang="ts">
  import { Banknote, CreditCard, QrCode, Undo2 } from '@lucide/svelte'
  import { ownNameOf, tendersOffered, wayOf } from '../../../shared/checkout/tender-kinds.ts'
  import { tenderName, tenderText } from '../../../shared/checkout/wording.ts'
  import type { Takers } from '../../station/readings.svelte.ts'
  import { request } from '../../station/request.ts'
  import { money, station, t, voice, words } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import CashTender from './CashTender.svelte'
  import QrTender from './QrTender.svelte'
  import TerminalTender from './TerminalTender.svelte'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  const disabled = $derived(till.isEmpty)
  const offered = $derived(tendersOffered(station.settings))
  const byTerminal = $derived(offered.filter((kind) => wayOf(kind) === 'terminal'))
  const byQr = $derived(offered.find((kind) => wayOf(kind) === 'qr'))
  const terminalName = $derived(
    t(byTerminal.some(ownNameOf) ? 'checkout.cardOrOther' : 'tender.card')
  )

  /** A late item belongs to this sale, so a scan is not held back while a tender is open. */
  const takers: Takers = {
    code: (reading) => till.takeScan(reading),
    card: (swipe) => till.takeSwipe(swipe),
    'bad-swipe': (swipe) => till.takeSwipe(swipe)
  }

  async function undo(): Promise<void> {
    till.show(await request('basket.undoTenders', {}))
  }
</script>

{#if till.tendering === 'cash'}
  <CashTender {till} />
{:else}
  {#if till.basket.tenders.length > 0}
    <div class="row panel paid">
      <ul class="grow small">
        {#each till.basket.tenders as tender, i (i)}
          <li class="row">
            <span class="grow">{tenderText(voice(), tender)}</span><strong class="figure">
              {money(tender.amount)}
            </strong>
          </li>
        {/each}
      </ul>
      <Button kind="quiet" icon={Undo2} aria-label={t('checkout.undoTenders')} onclick={undo} />
    </div>
  {/if}
  <Button
    kind="primary"
    large
    icon={Banknote}
    shortcut="F8"
    {disabled}
    onclick={() => till.startTendering('cash')}
  >
    {t('tender.cash')}
  </Button>
  <div class="columns">
    {#if byTerminal.length > 0}<Button
        large
        icon={CreditCard}
        shortcut="F9"
        {disabled}
        onclick={() => till.startTendering('terminal')}
      >
        {terminalName}
      </Button>{/if}
    {#if byQr}
      <Button
        large
        icon={QrCode}
        shortcut="F10"
        {disabled}
        onclick={() => till.startTendering('qr')}
      >
        {words(tenderName(byQr))}
      </Button>
    {/if}
  </div>
{/if}

{#if till.tendering === 'terminal' && byTerminal.length > 0}
  <TerminalTender title={terminalName} kinds={byTerminal} {till} {takers} />
{:else if till.tendering === 'qr' && byQr}
  <QrTender kind={byQr} {till} {takers} />
{/if}

<style>
  .paid {
    flex: none;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-4);
  }
</style>
