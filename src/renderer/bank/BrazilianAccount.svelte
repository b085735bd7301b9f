<script lang="ts">
  import { checkBankFields, checkBankFieldsTyping, type Field as Part } from '../../core/index.ts'
  import { bankOf } from '../../core/schemes/br-bank/banks.ts'
  import { t } from '../station/station.svelte.ts'
  import Field from '../ui/Field.svelte'
  import type { Remark } from '../ui/field.ts'
  import { remarkOf } from '../ui/verdict-remark.ts'
  import { draft } from './draft.svelte.ts'

  const bank = $derived(bankOf(draft.bank.trim().padStart(3, '0')))
  const example = (part: 'branch' | 'account'): string | undefined =>
    bank && t('bank.example', { example: bank.example[part] })

  /** One verdict covers the three boxes. Each shows the share that is its own. */
  function judge(part: Part): (text: string, isSettled: boolean) => Remark | undefined {
    return (_text, isSettled) => {
      const verdict = isSettled ? checkBankFields(draft) : checkBankFieldsTyping(draft)
      if (verdict.status === 'invalid' && verdict.fields?.at(-1) === part) {
        return {
          tone: 'bad',
          text: '',
          ...remarkOf(verdict),
          ...(verdict.fields.length > 1 && { span: undefined })
        }
      }
      if (part === 'bank') return bank && { tone: 'info', text: bank.name }
      return part === 'account' && verdict.status !== 'invalid' ? remarkOf(verdict) : undefined
    }
  }
</script>

<div>
  <Field
    name="bank"
    label={t('bank.bank')}
    inputmode="numeric"
    large
    hint={t('bank.example', { example: '001' })}
    judge={judge('bank')}
    bind:value={draft.bank}
  />
  <Field
    name="branch"
    label={t('bank.branch')}
    large
    hint={example('branch')}
    judge={judge('branch')}
    bind:value={draft.branch}
  />
</div>
<Field
  name="account"
  label={t('bank.account')}
  large
  hint={example('account')}
  judge={judge('account')}
  bind:value={draft.account}
/>
{#if checkBankFields(draft).status === 'unverified'}
  <Field
    name="accountAgain"
    label={t('bank.accountAgain')}
    large
    hint={t('refusal.typeAgain')}
    bind:value={draft.accountAgain}
  />
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: var(--space-3);
  }
</style>
