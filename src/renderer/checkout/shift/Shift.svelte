<script lang="ts">
  import {
    ArrowDownToLine,
    ArrowUpFromLine,
    ChartColumn,
    LockKeyhole,
    Printer
  } from '@lucide/svelte'
  import type { Period } from '../../../shared/checkout/calls/sales.ts'
  import type { TenderKind } from '../../../shared/checkout/tender-kinds.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { query } from '../../station/query.svelte.ts'
  import { request } from '../../station/request.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import CashDialog from './CashDialog.svelte'
  import CloseDialog from './CloseDialog.svelte'
  import PeriodPicker from './PeriodPicker.svelte'
  import Report from './Report.svelte'

  const shifts = query('shifts.recent', () => ({}))
  const disabled = $derived(shifts.value?.[0]?.closedAt !== null)
  let task = $state<'in' | 'out'>()
  const onclose = (): undefined => (task = counting = undefined)

  const elsewhere = query('shifts.elsewhere', () => ({}))
  const firstId = $derived((shifts.value?.[0] ?? (shifts.value && elsewhere.value?.[0]))?.id)
  let period = $derived<Period | undefined>(firstId ? { shiftId: firstId } : undefined)
  /** Another lane's, if that is the one in view and it is open. */
  const shiftId = $derived(
    elsewhere.value?.find(
      ({ id, closedAt }) => !closedAt && period && 'shiftId' in period && period.shiftId === id
    )?.id
  )
  /** The tenders to count besides cash, while a count is under way. */
  let counting = $state.raw<readonly TenderKind[]>()

  async function beginCount(): Promise<void> {
    counting = await request('shifts.beginCount', { shiftId })
  }
</script>

{#if period}
  <div class="stack">
    <div class="row wraps">
      <div class="row period">
        <PeriodPicker shifts={shifts.value ?? []} bind:period />
        <Button
          icon={Printer}
          shortcut="F5"
          title={t('common.print')}
          onclick={() => period && finishPrinting(request('reports.print', { period }))}
        >
          <span class="visually-hidden">{t('common.print')}</span>
        </Button>
      </div>
      <div class="row cash">
        <Button icon={ArrowDownToLine} shortcut="F3" {disabled} onclick={() => (task = 'in')}>
          {t('shift.paidIn')}
        </Button>
        <Button icon={ArrowUpFromLine} shortcut="F4" {disabled} onclick={() => (task = 'out')}>
          {t('shift.paidOut')}
        </Button>
        <Button
          kind="primary"
          icon={LockKeyhole}
          shortcut="F8"
          disabled={disabled && !shiftId}
          onclick={beginCount}
        >
          {t('shift.close')}
        </Button>
      </div>
    </div>
    <Report {period} />
  </div>
{:else if shifts.value}
  <div class="panel stack">
    <EmptyState icon={ChartColumn} title={t('shift.none')} hint={t('shift.noneHint')} />
  </div>
{/if}

{#if counting}
  <CloseDialog kinds={counting} {shiftId} {onclose} />
{:else if task}
  <CashDialog direction={task} {onclose} />
{/if}

<style>
  .period {
    flex: 1 1 30rem;
  }

  .cash {
    margin-inline-start: auto;
  }
</style>
