<!-- @component Turns through the audit log's entries, newest first. -->
<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte'
  import { LIMITS } from '../../../shared/limits.ts'
  import type { AuditEntry } from '../../../shared/office/staff.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from './Button.svelte'

  interface Props {
    /** Where each page that has been turned to begins. */
    pages: readonly number[]
    entries: readonly AuditEntry[] | undefined
  }

  let { pages = $bindable(), entries }: Props = $props()
  const lastOfFullPage = $derived(entries?.[LIMITS.results - 1])
</script>

{#if lastOfFullPage || pages.length > 0}
  <div class="row">
    <Button
      icon={ChevronLeft}
      shortcut="PageUp"
      disabled={pages.length === 0}
      onclick={() => (pages = pages.slice(0, -1))}
    >
      {t('office.newer')}
    </Button>
    <Button
      icon={ChevronRight}
      shortcut="PageDown"
      disabled={!lastOfFullPage}
      onclick={() => lastOfFullPage && (pages = [...pages, lastOfFullPage.row])}
    >
      {t('office.older')}
    </Button>
  </div>
{/if}
