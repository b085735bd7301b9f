<script lang="ts">
  import { Archive, ArchiveRestore } from '@lucide/svelte'
  import { t } from '../../station/station.svelte.ts'
  import Button from './Button.svelte'

  const {
    isArchived,
    onchange
  }: { isArchived: boolean; onchange: (isArchived: boolean) => unknown } = $props()
</script>

<Button
  icon={isArchived ? ArchiveRestore : Archive}
  shortcut="F7"
  onclick={() => onchange(!isArchived)}
>
  {t(isArchived ? 'common.restore' : 'common.archive')}
</Button>
