<!-- @component A month's XML, and what the accountant must issue by hand. -->
<script lang="ts">
  import { Download, Undo2 } from '@lucide/svelte'
  import { nfeKey } from '../../../../core/index.ts'
  import { daysAfter, formatInstant, today } from '../../../../shared/dates.ts'
  import { sum } from '../../../../shared/money.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { request } from '../../../station/request.ts'
  import { money, station, t } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'
  import Notice from '../../../ui/feedback/Notice.svelte'
  import Select from '../../../ui/fields/Select.svelte'
  import List from '../../../ui/layout/List.svelte'
  import RecordPanel from '../../../ui/layout/RecordPanel.svelte'
  import Split from '../../../ui/layout/Split.svelte'
  import { saveArchive } from './archive.ts'

  /** Notes must be kept for five years, and some say eleven. The command line goes further back. */
  const MONTHS = Array.from({ length: 72 }, (_, ago) =>
    today(new Date(new Date().getFullYear(), new Date().getMonth() - ago, 1))
  )

  let from = $state(MONTHS[0] ?? '')
  let count = $state<number>()
  let isBusy = $state(false)
  const days = $derived({ from, to: daysAfter(`${daysAfter(from, 31).slice(0, 7)}-01`, -1) })
  const referrals = query('fiscal.referrals', () => days)
  const status = query('fiscal.status', () => ({}))
  const open = $derived(status.value ? status.value.waiting + status.value.rejected : 0)
  const monthText = (first: string): string =>
    new Date(first).toLocaleDateString(station.settings.language, {
      month: 'long',
      year: 'numeric',
      timeZone: 'UTC'
    })

  async function save(): Promise<void> {
    const wanted = days
    isBusy = true
    count = await saveArchive(
      `nfce-${from.slice(0, 7)}`,
      (after) => request('fiscal.export', { ...wanted, after }),
      (soFar) => (count = soFar)
    )
    isBusy = false
  }
</script>

<Split wide>
  <div class="stack">
    {#if referrals.value?.length}<h2>{t('fiscal.referrals')}</h2>{/if}
    <List
      label={t('fiscal.referrals')}
      items={referrals.value}
      empty={{ icon: Undo2, title: t('fiscal.noReferrals'), hint: t('fiscal.noReferralsHint') }}
    >
      {#snippet entry({ why, at, receiptNumber, key, lines })}
        <li>
          <div class="row">
            <strong class="grow">
              {t(`fiscal.${why}`)} · {t('checkout.receipt', { number: receiptNumber })}
            </strong>
            <strong class="figure">{money(sum(lines.map(({ total }) => total)))}</strong>
          </div>
          <p class="small soft">{formatInstant(at)} · {lines.map(({ name }) => name).join(', ')}</p>
          <p class="small figure">{nfeKey.format(key)}</p>
        </li>
      {/snippet}
    </List>
  </div>
  <RecordPanel label={t('fiscal.exportMonth')}>
    <Select
      label={t('fiscal.month')}
      options={MONTHS}
      nameOf={monthText}
      isTight
      bind:value={() => from, (first) => ([from, count] = [first, undefined])}
    />
    <p class="soft">{t('fiscal.exportHint')}</p>
    {#if open > 0}<Notice tone="warn" title={t('fiscal.stillOpen', { count: open })} />{/if}
    {#if count !== undefined}<Notice
        tone={count > 0 && !isBusy ? 'good' : 'info'}
        title={t('fiscal.exported', { count })}
      />{/if}
    {#snippet actions()}
      <Button kind="primary" icon={Download} shortcut="F8" disabled={isBusy} onclick={save}>
        {t('fiscal.exportMonth')}
      </Button>
    {/snippet}
  </RecordPanel>
</Split>

<style>
  li {
    border-bottom: 1px solid var(--line);
    padding: var(--space-3) var(--space-4);
  }
</style>
