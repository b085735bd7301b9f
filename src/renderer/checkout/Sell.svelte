<script lang="ts">
  import { Banknote, CreditCard } from '@lucide/svelte'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Keypad from '../ui/Keypad.svelte'
  import BasketTable from './BasketTable.svelte'
  import CardTender from './CardTender.svelte'
  import CashTender from './CashTender.svelte'
  import ScanBox from './ScanBox.svelte'
  import type { Till } from './till.svelte.ts'
  import TillNews from './TillNews.svelte'
  import Total from './Total.svelte'

  const { till }: { till: Till } = $props()
  const disabled = $derived(till.basket.lines.length === 0)
</script>

<div class="sell">
  <div class="stack">
    <ScanBox {till} />
    <TillNews {till} />
    <BasketTable {till} />
  </div>
  <div class="stack">
    <Total {till} />
    {#if till.tendering === 'cash'}
      <CashTender {till} />
    {:else if till.tendering === 'card'}
      <CardTender {till} />
    {:else}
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
      <Button
        large
        icon={CreditCard}
        shortcut="F9"
        {disabled}
        onclick={() => (till.tendering = 'card')}
      >
        {t('checkout.card')}
      </Button>
    {/if}
    <Keypad />
  </div>
</div>

<style>
  .sell {
    display: grid;
    grid-template: minmax(0, 1fr) / 1fr max(20.5rem, 30%);
    gap: var(--space-4);
  }
</style>
