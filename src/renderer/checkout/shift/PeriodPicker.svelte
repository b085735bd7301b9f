<!-- @component A recent shift or day, or any dates at all. -->
<script lang="ts">
  import { CalendarDays } from '@lucide/svelte'
  import type { Period } from '../../../shared/checkout/calls/sales.ts'
  import type { Shift } from '../../../shared/checkout/shift.ts'
  import { daysText } from '../../../shared/checkout/wording.ts'
  import { formatDate, formatInstant, today } from '../../../shared/dates.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Select from '../../ui/fields/Select.svelte'
  import DatesDialog from './DatesDialog.svelte'
  import LanePicker from './LanePicker.svelte'

  let { shifts: own, period = $bindable() }: { shifts: readonly Shift[]; period: Period } = $props()
  let isChoosing = $state(false)

  const elsewhere = query('shifts.elsewhere', () => ({}))
  const shifts = $derived([...own, ...(elsewhere.value ?? [])])
  const lane = $derived('day' in period ? period.lane : undefined)

  const days = $derived([
    today(),
    ...shifts
      .flatMap(({ closedAt, openedAt }) => [closedAt ?? openedAt, openedAt])
      .map((at) => today(new Date(at)))
  ])
  const periods = $derived([
    ...shifts.map(({ id }) => ({ shiftId: id })),
    ...days.map((day) => ({ day, lane })),
    period
  ])

  function nameOf(key: string): string {
    const each = JSON.parse(key) as Period
    if ('day' in each)
      return each.through ? daysText(each) : t('shift.wholeDay', { day: formatDate(each.day) })
    const shift = shifts.find(({ id }) => id === each.shiftId)
    const where = shift?.lane && t('lanes.laneNumber', { lane: shift.lane })
    return shift
      ? [formatInstant(shift.openedAt), where, shift.openedBy].filter(Boolean).join(' · ')
      : ''
  }
</script>

<div class="grow">
  <Select
    label={t('shift.period')}
    isBare
    options={[...new Set(periods.map((each) => JSON.stringify(each)))]}
    {nameOf}
    bind:value={() => JSON.stringify(period), (key) => (period = JSON.parse(key) as Period)}
  />
</div>
{#if 'day' in period}
  {@const days = period}
  <LanePicker bind:lane={() => lane, (number) => (period = { ...days, lane: number })} />
{/if}
<Button
  icon={CalendarDays}
  shortcut="F2"
  title={t('shift.dates')}
  onclick={() => (isChoosing = true)}
>
  <span class="visually-hidden">{t('shift.dates')}</span>
</Button>

{#if isChoosing}
  <DatesDialog
    onchosen={(dates) => (period = { ...dates, lane })}
    onclose={() => (isChoosing = false)}
  />
{/if}
