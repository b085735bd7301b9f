<script lang="ts">
  import {
    ArrowDownToLine,
    ArrowUpFromLine,
    ChartColumn,
    LockKeyhole,
    Printer
  } from '@lucide/svelte'
  import type { Period } from '../../../shared/contract/sales.ts'
  import { formatDate, formatInstant, today } from '../../../shared/dates.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { query } from '../../station/query.svelte.ts'
  import { request } from '../../station/request.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import Select from '../../ui/Select.svelte'
  import CashDialog from './CashDialog.svelte'
  import CloseDialog from './CloseDialog.svelte'
  import Report from './Report.svelte'

  const shifts = query('shifts.recent', () => ({}))
  const disabled = $derived(shifts.value?.[0]?.closedAt !== null)
  let task = $state<'in' | 'out' | 'close'>()
  const onclose = (): undefined => (task = undefined)

  /** Each recent shift and then each of their days, by the name that it is listed under. */
  const periods = $derived.by(() => {
    const all = shifts.value ?? []
    const days =
      all.length > 0 ? [today(), ...all.map(({ openedAt }) => today(new Date(openedAt)))] : []
    return [
      ...all.map(({ id, openedAt, openedBy }) => ({
        id,
        name: `${formatInstant(openedAt)} · ${openedBy}`,
        period: { shiftId: id } as Period
      })),
      ...[...new Set(days)].map((day) => ({
        id: day,
        name: t('shift.wholeDay', { day: formatDate(day) }),
        period: { day } as Period
      }))
    ]
  })
  let pickedId = $derived(periods[0]?.id ?? '')
  const period = $derived(periods.find(({ id }) => id === pickedId)?.period)
</script>

{#if period}
  <div class="stack">
    <div class="row">
      <div class="grow">
        <Select
          label={t('shift.period')}
          isBare
          options={periods.map(({ id }) => id)}
          nameOf={(id) => periods.find((each) => each.id === id)?.name ?? ''}
          bind:value={pickedId}
        />
      </div>
      <Button icon={ArrowDownToLine} shortcut="F3" {disabled} onclick={() => (task = 'in')}>
        {t('shift.paidIn')}
      </Button>
      <Button icon={ArrowUpFromLine} shortcut="F4" {disabled} onclick={() => (task = 'out')}>
        {t('shift.paidOut')}
      </Button>
      <Button
        icon={Printer}
        shortcut="F5"
        title={t('common.print')}
        onclick={() => finishPrinting(request('reports.print', { period }))}
      >
        <span class="visually-hidden">{t('common.print')}</span>
      </Button>
      <Button
        kind="primary"
        icon={LockKeyhole}
        shortcut="F8"
        {disabled}
        onclick={() => (task = 'close')}
      >
        {t('shift.close')}
      </Button>
    </div>
    <Report {period} />
  </div>
{:else if shifts.value}
  <div class="panel stack">
    <EmptyState icon={ChartColumn} title={t('shift.none')} hint={t('shift.noneHint')} />
  </div>
{/if}

{#if task === 'close'}
  <CloseDialog {onclose} />
{:else if task}
  <CashDialog direction={task} {onclose} />
{/if}
