<script lang="ts">
  import { Landmark } from '@lucide/svelte'
  import type { Account } from '../../shared/bank/account.ts'
  import { documentFact, numberText } from '../../shared/bank/wording.ts'
  import { taxIdScheme } from '../../shared/id-kinds.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Badge from '../ui/feedback/Badge.svelte'
  import SearchVerdict from '../ui/fields/SearchVerdict.svelte'
  import Finder from '../ui/layout/Finder.svelte'
  import Split from '../ui/layout/Split.svelte'
  import AccountPanel from './AccountPanel.svelte'

  let { search = $bindable(), onedit }: { search: string; onedit: (account: Account) => void } =
    $props()
  const accounts = query('accounts.search', () => ({ query: search }))
  let pickedId = $state<string>()
  const currentId = $derived(
    (accounts.value?.find(({ id }) => id === pickedId) ?? accounts.value?.[0])?.id
  )
</script>

<Split>
  <Finder
    label={t('bank.accounts')}
    searchLabel={t('bank.search')}
    items={accounts.value}
    empty={{ icon: Landmark, title: t('bank.noAccounts'), hint: t('bank.noAccountsHint') }}
    titleOf={({ holder }) => holder}
    detailsOf={(account) => [numberText(account), documentFact(account)?.join(' ') ?? []].flat()}
    bind:search
    bind:currentId={() => currentId, (id) => (pickedId = id)}
  >
    {#if accounts.value?.length === 0 && /\d{3}/.test(search)}<SearchVerdict
        text={search}
        schemeOf={taxIdScheme}
      />{/if}
    {#snippet aside({ isArchived, flag, unchecked, wasTypedTwice })}
      {#if flag}<Badge tone="warn" text={t(`recheck.${flag}`)} />{/if}
      {#if isArchived}
        <Badge tone="info" text={t('common.archived')} />
      {:else if !flag && unchecked.length === 0}
        <Badge tone="good" text={t('bank.checked')} />
      {:else if !flag}
        <Badge
          tone={wasTypedTwice ? 'info' : 'warn'}
          text={t(wasTypedTwice ? 'bank.twice' : 'bank.unverified')}
        />
      {/if}
    {/snippet}
  </Finder>
  {#if currentId}<AccountPanel id={currentId} {onedit} />{/if}
</Split>
