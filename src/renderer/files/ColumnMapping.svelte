<script lang="ts">
  import type { Conventions, Preview } from '../../shared/files/files.ts'
  import { columnsOf, notationOf, type ImportedList } from '../../shared/files/lists.ts'
  import { refusalText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Select from '../ui/fields/Select.svelte'
  import RecordPanel from '../ui/layout/RecordPanel.svelte'
  import type { ChosenFile } from './chosen-file.svelte.ts'
  import Question from './Question.svelte'

  const { file, list, preview }: { file: ChosenFile; list: ImportedList; preview: Preview } =
    $props()
  // svelte-ignore state_referenced_locally (a row stays where it is when it is chosen)
  const isIdle = preview.choices.map(({ column, reason }) => !column && reason !== 'asked')
  /** A long export is mostly columns that mean nothing here, so those come last. */
  const rows = $derived(
    preview.choices
      .map((choice, place) => ({ ...choice, place, header: preview.headers[place] ?? '' }))
      .sort((a, b) => Number(isIdle[a.place]) - Number(isIdle[b.place]))
  )
  let decimalMark = $state<NonNullable<Conventions['decimalMark']> | ''>('')
  let dateOrder = $state<NonNullable<Conventions['dateOrder']> | ''>('')

  function check(): Promise<void> {
    return file.start('files.check', {
      list,
      decimalMark: decimalMark || undefined,
      dateOrder: dateOrder || undefined
    })
  }
</script>

<RecordPanel label={file.name}>
  <div class="row">
    <h2 class="grow">{file.name}</h2>
    {#if preview.sheets.length > 1}
      <Select
        label={t('files.sheetName')}
        isBare
        options={preview.sheets}
        bind:value={() => preview.sheet, (sheet) => file.answer({ sheet })}
      />
    {/if}
  </div>
  {#if file.refusal}
    <Notice tone="bad" title={refusalText(voice(), file.refusal)} />
  {:else}
    <p class="soft">{t('files.mappingHint')}</p>
  {/if}
  {#each preview.questions as question, i (i)}
    <Question {question} headers={preview.headers} onanswer={(answers) => file.answer(answers)} />
  {/each}
  <table aria-label={t('files.preview')}>
    <thead>
      <tr>
        <th style:width="19%">{t('files.column')}</th><th style:width="26%">
          {t('files.samples')}
        </th><th colspan="2">{t('files.takenFor')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { place, header, samples, column, reason } (place)}
        <tr class={{ soft: !column && reason !== 'asked' }}>
          <th scope="row">{header || '—'}</th>
          <td class="small samples">{samples.join(' · ')}</td>
          <td>
            <Select
              label={t('files.holds', { column: header })}
              isBare
              options={['' as const, ...columnsOf(list)]}
              nameOf={(each) => t(each ? `column.${each}` : 'files.notUsed')}
              bind:value={
                () => column ?? '',
                (each) => file.answer({ columns: [{ column: each || undefined, place }] })
              }
            />
          </td>
          <td class="small soft">{t(`why.${reason}`)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if notationOf(list) === 'figure'}
    <Select
      label={t('files.figures')}
      options={['', ',', '.'] as const}
      nameOf={(mark) => t(mark ? `files.${mark === ',' ? 'comma' : 'point'}` : 'files.workItOut')}
      isTight
      bind:value={decimalMark}
    />
  {:else if notationOf(list) === 'date'}
    <Select
      label={t('files.dates')}
      options={['', 'day-first', 'month-first'] as const}
      nameOf={(order) => t(order ? `files.${order}` : 'files.workItOut')}
      isTight
      bind:value={dateOrder}
    />
  {/if}
  {#snippet actions()}
    <Button kind="primary" shortcut="F8" disabled={preview.questions.length > 0} onclick={check}>
      {t('files.check')}
    </Button>
    <Button shortcut="Escape" onclick={() => file.discard()}>{t('common.cancel')}</Button>
  {/snippet}
</RecordPanel>

<style>
  table {
    table-layout: fixed;
  }

  thead th {
    position: static;
  }

  tbody th {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  tbody :is(th, td) {
    padding-block: var(--space-1);
  }

  .samples {
    overflow: hidden;
    font-variant-numeric: tabular-nums;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
