<!-- @component The drawer, counted by note and coin. -->
<script lang="ts">
  import { sum, type Money } from '../../../shared/money.ts'
  import { money, t } from '../../station/station.svelte.ts'
  import Field from '../../ui/fields/Field.svelte'
  import { unless } from '../../ui/fields/field.ts'

  let { pieces = $bindable() }: { pieces: { value: Money; count: string }[] } = $props()
  const total = $derived(sum(pieces.map(({ value, count }) => value * (Number(count) || 0))))
</script>

<div class="pieces">
  {#each pieces as piece, i (piece.value)}
    <Field
      label={money(piece.value)}
      inputmode="decimal"
      sign="×"
      maxlength={5}
      optional="counted"
      first={i === 0}
      judge={unless((text) => /^\d+$/.test(text.trim()), t('shift.notACount'))}
      bind:value={piece.count}
    />
  {/each}
</div>
<p class="row total">
  <span class="grow">{t('shift.counted')}</span><output class="figure">{money(total)}</output>
</p>

<style>
  .pieces {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    column-gap: var(--space-2);
  }

  .total {
    margin-bottom: var(--space-3);
    font-size: var(--text-l);
    font-weight: 650;
  }
</style>
