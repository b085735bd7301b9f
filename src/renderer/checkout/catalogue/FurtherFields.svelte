<!-- @component The part of an item's form that most items do without. -->
<script lang="ts">
  import { Plus, Trash2 } from '@lucide/svelte'
  import { gtin } from '../../../core/index.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import IdField from '../../ui/fields/IdField.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import Toggle from '../../ui/fields/Toggle.svelte'
  import WholeField from '../../ui/fields/WholeField.svelte'
  import QuantityField from '../QuantityField.svelte'
  import type { ItemDraft } from './item-draft.ts'

  let { draft = $bindable() }: { draft: ItemDraft } = $props()
</script>

<div class="columns">
  <QuantityField
    name="minStock"
    label={t('items.minStock')}
    unit={draft.unit}
    optional="unmarked"
    first
    bind:value={draft.minStock}
  />
  <WholeField label={t('items.minAge')} most={99} optional="unmarked" bind:value={draft.minAge} />
  <WholeField
    label={t('items.shelfDays')}
    hint={t('items.shelfDaysHint')}
    most={999}
    optional="unmarked"
    bind:value={draft.shelfDays}
  />
</div>
{#each draft.cases as each, i (each)}
  <div class="case">
    <IdField
      name="cases.{i}.barcode"
      label={t('items.caseBarcode')}
      inputmode="numeric"
      schemeOf={() => gtin}
      large={false}
      bind:value={each.barcode}
    />
    <WholeField
      label={t('items.caseCount')}
      least={2}
      most={LIMITS.inCase}
      bind:value={each.count}
    />
    <MoneyField label={t('items.casePrice')} optional bind:value={each.price} />
    <Button
      kind="quiet"
      icon={Trash2}
      aria-label={t('common.remove')}
      onclick={() => draft.cases.splice(i, 1)}
    />
  </div>
{/each}
{#if draft.unit === 'each' || draft.isOpenPrice}
  <div class="row last">
    <div class="grow"><Toggle label={t('items.openPrice')} bind:checked={draft.isOpenPrice} /></div>
    <Button
      icon={Plus}
      shortcut="F3"
      disabled={draft.cases.length >= LIMITS.cases}
      onclick={() => draft.cases.push({ barcode: '', count: '', price: '' })}
    >
      {t('items.addCase')}
    </Button>
  </div>
{/if}

<style>
  .case {
    display: grid;
    grid-template-columns: 5fr 2fr 3fr auto;
    align-items: center;
    gap: var(--space-3);
  }

  .last {
    margin-bottom: var(--space-3);
  }
</style>
