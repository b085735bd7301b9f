<script lang="ts">
  import type { Period } from '../../../shared/checkout/calls/sales.ts'
  import { amountShown } from '../../../shared/checkout/report-figures.ts'
  import { today } from '../../../shared/dates.ts'
  import { formatMoney } from '../../../shared/money.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import { arrowStep } from '../../ui/controls/arrows.ts'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import Entry from '../../ui/layout/Entry.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import PeriodPicker from '../shift/PeriodPicker.svelte'
  import ExceptionEntries from './ExceptionEntries.svelte'
  import { ShieldCheck } from '@lucide/svelte'

  const shifts = query('shifts.recent', () => ({}))
  let period = $state.raw<Period>({ day: today() })
  const report = query('reports.exceptions', () => ({ period }))
  const rows = $derived(
    (report.value?.cashiers ?? []).flatMap(({ id: staffId, totals }) =>
      totals.map((total) => ({ ...total, staffId, id: staffId + total.kind }))
    )
  )
  let pickedId = $state<string>()
  const current = $derived(rows.find(({ id }) => id === pickedId) ?? rows[0])
  const currentId = $derived(current?.id)

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.target as Element).closest('select, dialog'))
      pickedId = arrowStep(event, rows, currentId)
  }
</script>

<svelte:window {onkeydown} />

<Split>
  <div class="stack">
    <div class="row"><PeriodPicker shifts={shifts.value ?? []} bind:period /></div>
    <ScrollPanel label={t('office.exceptions')}>
      {#if report.value}
        {@const { cashiers, country } = report.value}
        {#each cashiers as { id: cashierId, name, sold } (cashierId)}
          <div class="row cashier">
            <h2 class="grow">{name}</h2>
            <span class="small soft">{t('shift.sold')} {formatMoney(sold, country)}</span>
          </div>
          <ul>
            {#each rows.filter(({ staffId }) => staffId === cashierId) as { id, kind, count, amount } (id)}
              <Entry
                title={t(`exception.${kind}`)}
                details={[]}
                current={id === currentId}
                onclick={() => (pickedId = id)}
              >
                <span class="figure soft">{t('office.times', { count })}</span>
                <strong class="figure amount">
                  {amount === 0 ? '' : formatMoney(amountShown(kind, amount), country)}
                </strong>
              </Entry>
            {/each}
          </ul>
        {:else}
          <EmptyState
            icon={ShieldCheck}
            title={t('office.noExceptions')}
            hint={t('office.noExceptionsHint')}
          />
        {/each}
      {/if}
    </ScrollPanel>
  </div>
  {#if current && report.value}
    {#key current.id + JSON.stringify(period)}
      <ExceptionEntries
        {period}
        staffId={current.staffId}
        kind={current.kind}
        country={report.value.country}
      />
    {/key}
  {/if}
</Split>

<style>
  .cashier {
    flex: none;
    padding: var(--space-2) var(--space-4);
    background: var(--sunken);
  }

  ul {
    flex: none;
  }

  .amount {
    min-width: 7rem;
    text-align: end;
  }
</style>
