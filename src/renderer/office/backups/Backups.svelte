<script lang="ts">
  import { DatabaseBackup, FolderOutput, History, KeyRound } from '@lucide/svelte'
  import { query } from '../../station/query.svelte.ts'
  import { change, request } from '../../station/request.ts'
  import { station, t, updateStation } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import { toast } from '../../ui/feedback/toast.svelte.ts'
  import Select from '../../ui/fields/Select.svelte'
  import Facts from '../../ui/layout/Facts.svelte'
  import RecordPanel from '../../ui/layout/RecordPanel.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import BackupList from './BackupList.svelte'
  import FolderDialog from './FolderDialog.svelte'
  import PassphraseDialog from './PassphraseDialog.svelte'
  import RestoreDialog from './RestoreDialog.svelte'

  const own = query('backups.browse', () => ({}))
  let task = $state<'elsewhere' | 'find' | 'passphrase'>()
  let restoring = $state<string>()
  let isBusy = $state(false)
  const onclose = (): undefined => (task = restoring = undefined)
  const keptChoices = $derived(
    [...new Set([7, 14, 30, 90, 365, station.settings.backupsKept])].sort((a, b) => a - b)
  )

  async function backUp(path?: string): Promise<void> {
    onclose()
    isBusy = true
    const backup = await change('backups.make', { path })
    isBusy = false
    if (backup) toast('good', t('safety.made', { path: backup.id }))
  }

  async function keep(backupsKept: number): Promise<void> {
    updateStation(
      await request('station.saveSettings', { settings: { ...station.settings, backupsKept } })
    )
  }
</script>

<Split>
  <div class="stack">
    <div class="row wraps">
      <Button
        kind="primary"
        class="grow"
        icon={DatabaseBackup}
        shortcut="F8"
        disabled={isBusy}
        onclick={() => backUp()}
      >
        {t(isBusy ? 'safety.backingUp' : 'safety.backUp')}
      </Button>
      <Button
        class="grow"
        icon={FolderOutput}
        shortcut="F2"
        disabled={isBusy}
        onclick={() => (task = 'elsewhere')}
      >
        {t('safety.elsewhere')}
      </Button>
    </div>
    <BackupList backups={own.value?.backups} onpick={(path) => (restoring = path)} />
  </div>
  <RecordPanel label={t('safety.passphrase')}>
    <Notice
      tone={station.isEncrypted ? 'good' : 'info'}
      title={t(station.isEncrypted ? 'safety.encrypted' : 'safety.plain')}
      detail={t(station.isEncrypted ? 'safety.encryptedHint' : 'safety.plainHint')}
    />
    <Select
      label={t('safety.kept')}
      options={keptChoices}
      isTight
      bind:value={() => station.settings.backupsKept, (count) => void keep(count)}
    />
    <p class="small soft">{t('safety.advice')}</p>
    <Facts facts={[[t('safety.folder'), station.dataFolder]]} />
    {#snippet actions()}
      <Button icon={KeyRound} shortcut="F3" onclick={() => (task = 'passphrase')}>
        {t(station.isEncrypted ? 'safety.change' : 'safety.set')}
      </Button>
      <Button icon={History} shortcut="F4" onclick={() => (task = 'find')}>
        {t('safety.restoreFrom')}
      </Button>
    {/snippet}
  </RecordPanel>
</Split>

{#if restoring}
  <RestoreDialog path={restoring} {onclose} />
{:else if task === 'passphrase'}
  <PassphraseDialog {onclose} />
{:else if task === 'elsewhere'}
  <FolderDialog title={t('safety.elsewhere')} onfolder={backUp} {onclose} />
{:else if task === 'find'}
  <FolderDialog title={t('safety.restoreFrom')} onbackup={(path) => (restoring = path)} {onclose} />
{/if}
