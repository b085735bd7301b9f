<script lang="ts">
  import { formatInstant } from '../../../shared/dates.ts'
  import type { Backup } from '../../../shared/office/calls/backups.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import Entry from '../../ui/layout/Entry.svelte'

  const { backup, onpick }: { backup: Backup; onpick: (path: string) => void } = $props()
  const OCCASIONS = ['daily', 'manual', 'before-upgrade', 'replaced'] as const
  const occasion = $derived(OCCASIONS.find((each) => backup.name.endsWith(`-${each}.db`)))
  const size = $derived(
    (backup.bytes / 2 ** 20).toLocaleString(station.settings.language, { maximumFractionDigits: 1 })
  )
</script>

<Entry
  title={formatInstant(backup.at)}
  details={[`${occasion ? t(`safety.${occasion}`) : backup.name} · ${size} MB`]}
  onclick={() => onpick(backup.id)}
>
  <span class="small soft">{t('common.restore')}…</span>
</Entry>
