<script lang="ts">
  import { Banknote, CreditCard, QrCode, Undo2 } from '@lucide/svelte'
  import { tenderText } from '../../../shared/checkout/wording.ts'
  import type { Takers } from '../../station/readings.svelte.ts'
  import { request } from '../../station/request.ts'
  import { money, station, t, voice } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import CardTender from './CardTender.svelte'
  import CashTender from './CashTender.svelte'
  import PixTender from './PixTender.svelte'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  const disabled = $derived(till.isEmpty)
  const takesPix = $derived(station.settings.country === 'BR' && station.settings.pixKey !== '')

  /** A late item belongs to this sale, so a scan is not held back while a tender is open. */
  const takers: Takers = {
    code: async (reading) => {
      await till.takeScan(reading)
      // What the cashier must now read lies behind the dialog.
      if (till.news) till.stopTendering()
    },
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
    onclick={() => (till.tendering = 'cash')}
  >
    {t('checkout.cash')}
  </Button>
  <div class="columns">
    <Button
      large
      icon={CreditCard}
      shortcut="F9"
      {disabled}
      onclick={() => (till.tendering = 'card')}
    >
      {t('checkout.card')}
    </Button>
    {#if takesPix}
      <Button
        large
        icon={QrCode}
        shortcut="F10"
        {disabled}
        onclick={() => (till.tendering = 'pix')}
      >
        {t('checkout.pix')}
      </Button>
    {/if}
  </div>
{/if}

{#if till.tendering === 'card'}
  <CardTender {till} {takers} />
{:else if till.tendering === 'pix'}
  <PixTender {till} {takers} />
{/if}

<style>
  .paid {
    flex: none;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-4);
  }
</style>
