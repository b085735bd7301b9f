<script lang="ts">
  import { DatabaseBackup } from '@lucide/svelte'
  import type { Backup } from '../../../shared/office/calls/backups.ts'
  import { t } from '../../station/station.svelte.ts'
  import List from '../../ui/layout/List.svelte'
  import BackupEntry from './BackupEntry.svelte'

  const {
    backups,
    onpick
  }: { backups: readonly Backup[] | undefined; onpick: (path: string) => void } = $props()
</script>

<List
  label={t('safety.backups')}
  items={backups}
  empty={{ icon: DatabaseBackup, title: t('safety.noBackups'), hint: t('safety.noBackupsHint') }}
>
  {#snippet entry(backup)}<BackupEntry {backup} {onpick} />{/snippet}
</List>
