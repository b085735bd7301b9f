<script lang="ts">
  import { ShoppingBasket, Trash2 } from '@lucide/svelte'
  import { money, t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import type { Till } from './till.svelte.ts'
  import { priceText, quantityText } from './wording.ts'

  const { till }: { till: Till } = $props()

  function reveal(row: HTMLElement): void {
    row.scrollIntoView({ block: 'nearest' })
  }
</script>

<section class="panel scrolls stack grow" aria-label={t('checkout.basket')}>
  {#if till.basket.lines.length === 0}
    <EmptyState
      icon={ShoppingBasket}
      title={t('checkout.emptyBasket')}
      hint={t('checkout.emptyBasketHint')}
    />
  {:else}
    <table>
      <tbody>
        {#each till.basket.lines as line (line.id)}
          {@const isNewest = line.id === till.newestLineId}
          <tr aria-current={isNewest} {@attach isNewest && reveal}>
            <th scope="row">
              {line.name}
              <span class="figure small soft">{quantityText(line)} × {priceText(line)}</span>
            </th>
            <td class="figure"><strong>{money(line.total)}</strong></td>
            <td class="void">
              <Button
                kind="quiet"
                icon={Trash2}
                aria-label={t('checkout.void', line)}
                onclick={() => till.void(line.id)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</section>

<style>
  table {
    font-size: var(--text-l);
  }

  th {
    padding-left: var(--space-4);
    overflow-wrap: anywhere;
  }

  span {
    display: block;
    font-weight: 400;
  }

  [aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 4px 0 var(--accent);
  }

  .void {
    width: 0;
    padding: 0 var(--space-2) 0 0;
    font-size: var(--text-m);
  }
</style>
