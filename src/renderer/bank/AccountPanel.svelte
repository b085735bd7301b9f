<script lang="ts">
  import { Pencil } from '@lucide/svelte'
  import type { Account } from '../../shared/bank/account.ts'
  import { accountFacts, assuranceText } from '../../shared/bank/wording.ts'
  import { query } from '../station/query.svelte.ts'
  import { change, request } from '../station/request.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import ArchiveButton from '../ui/controls/ArchiveButton.svelte'
  import Button from '../ui/controls/Button.svelte'
  import PrintButton from '../ui/controls/PrintButton.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Facts from '../ui/layout/Facts.svelte'
  import History from '../ui/layout/History.svelte'
  import RecordPanel from '../ui/layout/RecordPanel.svelte'

  const { id, onedit }: { id: string; onedit: (account: Account) => void } = $props()
  const found = query('accounts.get', () => ({ id }))
</script>

{#if found.value}
  {@const account = found.value}
  <RecordPanel label={account.holder}>
    <h2>{account.holder}</h2>
    {#if account.flag}<Notice tone="warn" title={assuranceText(voice(), account)} />{/if}
    <Facts facts={accountFacts(voice(), account).slice(1)} />
    {#if !account.flag}<p class="small soft">{assuranceText(voice(), account)}</p>{/if}
    <History history={account.history} />
    {#snippet actions()}
      <Button icon={Pencil} shortcut="F3" onclick={() => onedit(account)}>
        {t('common.edit')}
      </Button>
      <PrintButton job={() => request('accounts.print', { id })} />
      <ArchiveButton
        isArchived={account.isArchived}
        onchange={(isArchived) => change('accounts.archive', { id, isArchived })}
      />
    {/snippet}
  </RecordPanel>
{/if}
