<script lang="ts">
  import { identify, type SchemeId } from '../../core/index.ts'
  import { ChosenFile } from '../files/chosen-file.svelte.ts'
  import FilePicker from '../files/FilePicker.svelte'
  import JobReport from '../files/JobReport.svelte'
  import PreviewTable from '../files/PreviewTable.svelte'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Select from '../ui/fields/Select.svelte'
  import RecordPanel from '../ui/layout/RecordPanel.svelte'
  import SchemeSelect from './SchemeSelect.svelte'

  const file = new ChosenFile('column-check')

  /** What each column seems to hold, by the first of its cells that is valid as anything. */
  const kinds = $derived(
    file.preview?.headers.map((_, place) => {
      const verdicts = file.preview?.rows.map((cells) =>
        (cells[place]?.length ?? 0) > 6 ? identify(cells[place] ?? '')[0] : undefined
      )
      return verdicts?.find((verdict) => verdict?.status === 'valid' && verdict.scheme !== 'luhn')
        ?.scheme
    }) ?? []
  )
  let column = $derived(Math.max(kinds.findIndex(Boolean), 0))
  let scheme = $derived<SchemeId>(kinds[column] === 'ean13' ? 'gtin' : (kinds[column] ?? 'cpf'))
</script>

{#if file.job}
  <JobReport {file} job={file.job} />
{:else if file.preview}
  {@const { headers } = file.preview}
  <RecordPanel label={file.name}>
    <h2>{file.name}</h2>
    <div class="columns">
      <Select
        label={t('files.column')}
        options={[...headers.keys()]}
        nameOf={(place) => headers[place] ?? ''}
        large
        bind:value={column}
      />
      <SchemeSelect bind:value={scheme} />
    </div>
    <PreviewTable preview={file.preview} />
    {#snippet actions()}
      <Button
        kind="primary"
        shortcut="F8"
        onclick={() => file.start('files.checkColumn', { column, scheme })}
      >
        {t('files.check')}
      </Button>
      <Button shortcut="Escape" onclick={() => file.discard()}>{t('common.cancel')}</Button>
    {/snippet}
  </RecordPanel>
{:else}
  <div class="panel padded stack">
    <FilePicker {file} title={t('tools.fileTitle')} hint={t('tools.fileHint')} />
  </div>
{/if}
