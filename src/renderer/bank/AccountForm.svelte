<script lang="ts">
  import { cnpj } from '../../core/index.ts'
  import type { Account } from '../../shared/contract/bank.ts'
  import { taxIdScheme } from '../../shared/id-kinds.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Field from '../ui/Field.svelte'
  import Form from '../ui/Form.svelte'
  import IdField from '../ui/IdField.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import { toast } from '../ui/toast.svelte.ts'
  import BrazilianAccount from './BrazilianAccount.svelte'
  import { BLANK, draft } from './draft.svelte.ts'

  const { onsaved }: { onsaved: (account: Account) => void } = $props()
  let submission = $state.raw(new Submission())

  function clear(): void {
    Object.assign(draft, BLANK)
    submission = new Submission()
  }

  async function save(): Promise<void> {
    const account = await submission.send('accounts.save', { ...draft, key: submission.key })
    if (!account) return
    toast('good', t('bank.saved', { name: account.holder }))
    clear()
    onsaved(account)
  }
</script>

<section class="panel padded scrolls stack">
  <h2>{t('bank.newAccount')}</h2>
  {#key submission}
    <Form {submission} onsubmit={save}>
      <IdField
        name="document"
        label={t('bank.document')}
        schemeOf={taxIdScheme}
        mayGrow={(text) => cnpj.checkTyping(text).status === 'incomplete'}
        first
        bind:value={draft.document}
      />
      <Field
        name="holder"
        label={t('bank.holder')}
        maxlength={LIMITS.name}
        bind:value={draft.holder}
      />
      <BrazilianAccount />
      {#snippet actions()}
        <Button kind="primary" type="submit" shortcut="F8">{t('bank.save')}</Button>
        <Button kind="quiet" onclick={clear}>{t('common.clear')}</Button>
      {/snippet}
    </Form>
  {/key}
</section>
