<script lang="ts">
  import { Landmark } from '@lucide/svelte'
  import { bankOf } from '../../core/schemes/br-bank/banks.ts'
  import type { Account } from '../../shared/contract/bank.ts'
  import { taxIdScheme } from '../../shared/id-kinds.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Badge from '../ui/Badge.svelte'
  import Entry from '../ui/Entry.svelte'
  import List from '../ui/List.svelte'
  import { numberText } from '../ui/number-text.ts'
  import Page from '../ui/Page.svelte'
  import SearchBox from '../ui/SearchBox.svelte'
  import SearchVerdict from '../ui/SearchVerdict.svelte'
  import Split from '../ui/Split.svelte'
  import AccountForm from './AccountForm.svelte'
  import { draft } from './draft.svelte.ts'

  let search = $state('')
  let savedId = $state<string>()
  const accounts = query('accounts.search', () => ({ query: search }))

  function scanned({ text }: { text: string }): void {
    draft.document = taxIdScheme(text).format(text)
  }

  function showSaved({ id }: Account): void {
    savedId = id
    search = ''
  }

  function detailsOf({ document, number }: Account): string[] {
    const [code = '', ...rest] = number.split(' ')
    return [
      numberText(taxIdScheme(document).id, document),
      [bankOf(code)?.name ?? code, ...rest].join(' · ')
    ]
  }
</script>

<Page title={t('frame.bank')} takers={{ code: scanned }}>
  <Split>
    <AccountForm onsaved={showSaved} />
    <div class="stack">
      <SearchBox label={t('bank.search')} bind:value={search} />
      <SearchVerdict text={search} schemeOf={taxIdScheme} />
      <List
        label={t('bank.accounts')}
        items={accounts.value}
        isFiltered={search !== ''}
        empty={{ icon: Landmark, title: t('bank.noAccounts'), hint: t('bank.noAccountsHint') }}
      >
        {#snippet entry(account)}
          <Entry
            title={account.holder}
            details={detailsOf(account)}
            current={account.id === savedId}
          >
            <Badge
              tone={account.verified ? 'good' : 'warn'}
              text={t(account.verified ? 'bank.verified' : 'bank.unverified')}
            />
          </Entry>
        {/snippet}
      </List>
    </div>
  </Split>
</Page>
