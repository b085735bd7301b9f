<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte'
  import { formatInstant } from '../../shared/dates.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import ScrollPanel from '../ui/ScrollPanel.svelte'

  /** Where each page that has been turned to begins. */
  const pages = $state<number[]>([])
  const log = query('audit.list', () => ({ before: pages.at(-1) }))
  const lastOfFullPage = $derived(log.value?.[LIMITS.results - 1])
</script>

<div class="stack">
  <div class="row">
    <p class="grow soft">{t('office.auditHint')}</p>
    <Button
      icon={ChevronLeft}
      shortcut="PageUp"
      disabled={pages.length === 0}
      onclick={() => pages.pop()}
    >
      {t('office.newer')}
    </Button>
    <Button
      icon={ChevronRight}
      shortcut="PageDown"
      disabled={!lastOfFullPage}
      onclick={() => lastOfFullPage && pages.push(lastOfFullPage.row)}
    >
      {t('office.older')}
    </Button>
  </div>
  <ScrollPanel label={t('office.audit')}>
    <table>
      <thead>
        <tr><th>{t('office.when')}</th><th>{t('office.who')}</th><th>{t('office.what')}</th></tr>
      </thead>
      <tbody>
        {#each log.value ?? [] as { id, at, by, approvedBy, action, detail } (id)}
          <tr>
            <td class="when">{formatInstant(at)}</td>
            <td>
              {by ?? '—'}
              {#if approvedBy}<span class="small soft">
                  · {t('office.approvedBy', { name: approvedBy })}
                </span>{/if}
            </td>
            <td>{t(`audit.${action}`)} <span class="soft">{detail}</span></td>
          </tr>
        {/each}
      </tbody>
    </table>
  </ScrollPanel>
</div>

<style>
  .when {
    width: 11rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
