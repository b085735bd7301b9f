<script lang="ts">
  import {
    COLUMNS,
    type ColumnName,
    type Conventions,
    type ImportedList,
    type Preview
  } from '../../shared/files.ts'
  import { refusalText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Notice from '../ui/Notice.svelte'
  import RecordPanel from '../ui/RecordPanel.svelte'
  import Select from '../ui/Select.svelte'
  import type { ChosenFile } from './chosen-file.svelte.ts'
  import PreviewTable from './PreviewTable.svelte'

  const { file, list, preview }: { file: ChosenFile; list: ImportedList; preview: Preview } =
    $props()
  const columns = $derived(Object.keys(COLUMNS[list]) as ColumnName[])
  let mapping = $derived(preview.mapping)
  let decimalMark = $state<NonNullable<Conventions['decimalMark']> | ''>('')
  let dateOrder = $state<NonNullable<Conventions['dateOrder']> | ''>('')

  function assign(place: number, column: ColumnName | ''): void {
    const others = Object.entries(mapping).filter(([name, at]) => at !== place && name !== column)
    mapping = Object.fromEntries(column ? [...others, [column, place]] : others)
  }

  function check(): Promise<void> {
    return file.start('files.check', {
      list,
      mapping,
      decimalMark: decimalMark || undefined,
      dateOrder: dateOrder || undefined
    })
  }
</script>

<RecordPanel label={file.name}>
  <h2>{file.name}</h2>
  {#if file.refusal}
    <Notice tone="bad" title={refusalText(voice(), file.refusal)} />
  {:else}
    <p class="soft">{t('files.mappingHint')}</p>
  {/if}
  <PreviewTable {preview}>
    {#snippet heading(place)}
      <Select
        label={t('files.holds', { column: preview.headers[place] ?? '' })}
        isBare
        options={['' as const, ...columns]}
        nameOf={(column) => t(column ? `column.${column}` : 'files.notUsed')}
        bind:value={
          () => columns.find((column) => mapping[column] === place) ?? '',
          (column) => assign(place, column)
        }
      />
    {/snippet}
  </PreviewTable>
  {#if list === 'products'}
    <Select
      label={t('files.figures')}
      options={['', ',', '.'] as const}
      nameOf={(mark) => t(mark ? `files.${mark === ',' ? 'comma' : 'point'}` : 'files.workItOut')}
      isTight
      bind:value={decimalMark}
    />
  {:else if list === 'patients'}
    <Select
      label={t('files.dates')}
      options={['', 'day-first', 'month-first'] as const}
      nameOf={(order) => t(order ? `files.${order}` : 'files.workItOut')}
      isTight
      bind:value={dateOrder}
    />
  {/if}
  {#snippet actions()}
    <Button kind="primary" shortcut="F8" onclick={check}>{t('files.check')}</Button>
    <Button shortcut="Escape" onclick={() => file.discard()}>{t('common.cancel')}</Button>
  {/snippet}
</RecordPanel>
