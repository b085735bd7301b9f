<script lang="ts">
  import { CalendarDays } from '@lucide/svelte'
  import { weekday } from '../../core/index.ts'
  import { formatDate, parseDate, today } from '../../shared/dates.ts'
  import { workedWeekday } from '../../shared/messages/calculation-wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import EmptyState from '../ui/feedback/EmptyState.svelte'
  import DateField from '../ui/fields/DateField.svelte'
  import QuestionAndAnswer from '../ui/layout/QuestionAndAnswer.svelte'

  let date = $state('')
  let from = $state(formatDate(today()))
  const working = $derived(weekday(parseDate(date) ?? '', parseDate(from)))
</script>

<QuestionAndAnswer>
  {#snippet question()}
    <DateField label={t('tools.date')} large first bind:value={date} />
    <DateField label={t('tools.knownDate')} large bind:value={from} />
  {/snippet}
  {#if working}
    {@const { answer, opening, headings, steps, conclusion } = workedWeekday(voice(), working)}
    <h2>{answer}</h2>
    <p class="soft">{opening}</p>
    <table>
      <thead>
        <tr>
          {#each headings as heading, i (i)}<th class={{ figure: i > 0 }}>{heading}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each steps as [step, count, shift] (step)}
          <tr><td>{step}</td><td class="figure">{count}</td><td class="figure">{shift}</td></tr>
        {/each}
      </tbody>
    </table>
    <p>{conclusion}</p>
  {:else}
    <EmptyState icon={CalendarDays} title={t('tools.weekdayTitle')} hint={t('tools.weekdayHint')} />
  {/if}
</QuestionAndAnswer>

<style>
  h2 {
    font-size: var(--text-xl);
  }

  table {
    max-width: 44rem;
  }
</style>
