<!-- @component Turns through the audit log's entries, newest first. -->
<script lang="ts">
  import { LIMITS } from '../../../shared/limits.ts'
  import type { AuditEntry } from '../../../shared/office/staff.ts'
  import { t } from '../../station/station.svelte.ts'
  import PageTurner from './PageTurner.svelte'

  interface Props {
    /** Where each page that has been turned to begins. */
    pages: readonly number[]
    entries: readonly AuditEntry[] | undefined
  }

  let { pages = $bindable(), entries }: Props = $props()
  const lastOfFullPage = $derived(entries?.[LIMITS.results - 1])
</script>

<PageTurner
  hasPrevious={pages.length > 0}
  hasNext={lastOfFullPage !== undefined}
  previous={t('office.newer')}
  next={t('office.older')}
  onturn={(step) =>
    (pages = step > 0 && lastOfFullPage ? [...pages, lastOfFullPage.row] : pages.slice(0, -1))}
/>
