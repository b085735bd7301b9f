<!-- @component The national rates by date. The form starts at the last of them, which is the one that may be wanting. -->
<script lang="ts">
  import { formatDate, parseDate } from '../../../../shared/dates.ts'
  import { formatRate, typedRate, type Rate } from '../../../../shared/money.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { t } from '../../../station/station.svelte.ts'
  import { rateIn } from '../../../ui/fields/amounts.ts'
  import DateField from '../../../ui/fields/DateField.svelte'
  import FormDialog from '../../../ui/fields/FormDialog.svelte'
  import RateField from '../../../ui/fields/RateField.svelte'
  import { Submission } from '../../../ui/fields/submission.svelte.ts'
  import Facts from '../../../ui/layout/Facts.svelte'

  const { onclose }: { onclose: () => void } = $props()
  const submission = new Submission()
  const rates = query('fiscal.rates', () => ({}))
  const draft = $state({ from: '', state: '', city: '', cbs: '' })
  const shown = (rate: Rate | null): string =>
    rate === null ? t('tax.unfixed') : formatRate(rate, 'BR')

  $effect(() => {
    const last = rates.value?.at(-1)
    if (last)
      Object.assign(draft, {
        from: formatDate(last.from),
        state: typedRate(last.state, 'BR'),
        city: typedRate(last.city, 'BR'),
        cbs: last.cbs === null ? '' : typedRate(last.cbs, 'BR')
      })
  })

  const onsubmit = (): Promise<unknown> =>
    submission.send('fiscal.saveRates', {
      from: parseDate(draft.from) ?? '',
      state: rateIn(draft.state),
      city: rateIn(draft.city),
      cbs: draft.cbs.trim() === '' ? null : rateIn(draft.cbs)
    })
</script>

<FormDialog title={t('tax.rates')} action={t('common.save')} wide {submission} {onsubmit} {onclose}>
  <div class="known">
    <Facts
      facts={(rates.value ?? []).map((each) => [
        t('tax.since', { day: formatDate(each.from) }),
        `${t('tax.state')} ${shown(each.state)} · ${t('tax.city')} ${shown(each.city)} · CBS ${shown(each.cbs)}`
      ])}
    />
  </div>
  <div class="columns">
    <DateField name="from" label={t('tax.from')} bind:value={draft.from} />
    <RateField label={t('tax.state')} bind:value={draft.state} />
    <RateField label={t('tax.city')} bind:value={draft.city} />
    <RateField label="CBS" optional="unmarked" first bind:value={draft.cbs} />
  </div>
</FormDialog>

<style>
  .known {
    margin-bottom: var(--space-4);
  }
</style>
