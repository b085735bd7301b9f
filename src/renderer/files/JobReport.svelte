<!-- @component How far a file has got, what was decided about it, and which rows were refused. -->
<script lang="ts">
  import { Download } from '@lucide/svelte'
  import type { FileJob } from '../../shared/files/files.ts'
  import { reasonText, remarkText } from '../../shared/files/wording.ts'
  import { refusalText } from '../../shared/messages/wording.ts'
  import { request } from '../station/request.ts'
  import { station, t, voice, words } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Badge from '../ui/feedback/Badge.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Changes from '../ui/layout/Changes.svelte'
  import RecordPanel from '../ui/layout/RecordPanel.svelte'
  import Stats from '../ui/layout/Stats.svelte'
  import type { ChosenFile } from './chosen-file.svelte.ts'
  import { saveParts } from './save-parts.ts'

  const { file, job }: { file: ChosenFile; job: FileJob } = $props()
  const { kind, stage, tally, refusedRows } = $derived(job)
  const isWorking = $derived(stage === 'checking' || stage === 'importing')
  const takes = $derived(tally.added + tally.changed)
  const count = (rows: number): string => rows.toLocaleString(station.settings.language)

  const stats = $derived(
    kind === 'column-check'
      ? ([
          [t('files.good'), count(tally.same)],
          [t('files.refused'), count(tally.refused)]
        ] as const)
      : (['added', 'changed', 'same', 'refused'] as const).map(
          (name) => [t(`files.${name}`), count(tally[name])] as const
        )
  )

  function saveRefused(): Promise<void> {
    const name = `${job.fileName.replace(/\.\w+$/, '')}-${t('files.refused').toLowerCase()}.csv`
    return saveParts(name, (from) => request('files.refusedRows', { from }))
  }
</script>

<RecordPanel label={job.fileName}>
  <h2>{job.fileName}</h2>
  {#if isWorking}
    <label>
      {t(stage === 'checking' ? 'files.checking' : 'files.importing')}<progress value={job.progress}
      ></progress>
    </label>
  {:else if job.failure}
    <Notice tone="bad" title={refusalText(voice(), job.failure)} />
  {:else if kind === 'import'}
    <Notice
      tone={stage === 'done' ? 'good' : tally.refused > 0 ? 'warn' : 'info'}
      title={t(stage === 'done' ? 'files.imported' : 'files.notYet')}
    />
  {/if}
  <Stats {stats} />
  {#each job.remarks as remark, i (i)}<p class="small remark">
      {remarkText(voice(), remark)}
    </p>{/each}
  {#if refusedRows.length > 0}
    <table class="small">
      <thead>
        <tr>
          <th class="figure row-number">{t('files.row')}</th>{#if kind === 'import'}<th
              class="name"
            >
              {t('common.name')}
            </th>{/if}<th>{t('common.reason')}</th>
        </tr>
      </thead>
      <tbody>
        {#each refusedRows as refused (refused.row)}
          <tr>
            <td class="figure">{refused.row}</td>{#if kind === 'import'}<td>
                {refused.name}
              </td>{/if}<td>{reasonText(voice(), refused)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if tally.refused > refusedRows.length}<p class="small soft">{t('files.more')}</p>{/if}
  {/if}
  {#if stage === 'checked' && job.changes.length > 0}
    <table class="small">
      <thead>
        <tr>
          <th class="figure row-number">{t('files.row')}</th><th class="name">
            {t('common.name')}
          </th><th>{t('files.willChange')}</th>
        </tr>
      </thead>
      <tbody>
        {#each job.changes as { row, isNew, deed } (row)}
          <tr>
            <td class="figure">{row}</td>
            <td>
              {words(deed.subject)}
              {#if isNew}<Badge tone="good" text={t('files.isNew')} />{/if}
            </td>
            <td><div class="row wraps changes"><Changes {deed} /></div></td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if takes > job.changes.length}<p class="small soft">{t('files.moreChanges')}</p>{/if}
  {/if}
  {#snippet actions()}
    {#if stage === 'checked' && takes > 0}
      <Button
        kind={tally.refused > 0 ? 'plain' : 'primary'}
        shortcut={tally.refused > 0 ? 'F9' : 'F8'}
        onclick={() => file.start('files.import', { takesGoodRows: tally.refused > 0 })}
      >
        {t(tally.refused > 0 ? 'files.importGood' : 'files.importAll', { count: takes })}
      </Button>
    {/if}
    {#if refusedRows.length > 0}<Button icon={Download} shortcut="F5" onclick={saveRefused}>
        {t('files.saveRefused')}
      </Button>{/if}
    {#if stage === 'checked' && file.preview}<Button onclick={() => (file.job = undefined)}>
        {t('common.back')}
      </Button>{/if}
    <Button shortcut="Escape" disabled={stage === 'importing'} onclick={() => file.discard()}>
      {t(stage === 'done' ? 'common.done' : 'common.cancel')}
    </Button>
  {/snippet}
</RecordPanel>

<style>
  progress {
    display: block;
    width: 100%;
    height: 1.5rem;
  }

  .remark {
    padding-left: var(--space-3);
    border-left: 3px solid var(--accent);
  }

  thead th {
    position: static;
  }

  .name {
    width: 30%;
  }

  .changes {
    gap: 0 var(--space-4);
  }

  .row-number {
    width: 5rem;
  }
</style>
