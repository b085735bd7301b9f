<script lang="ts">
  import { checkBankFields, checkBankFieldsTyping } from '../../../core/index.ts'
  import { BRANCH_WIDTH } from '../../../core/schemes/br-bank/bank.ts'
  import { bankOf } from '../../../core/schemes/br-bank/banks.ts'
  import { takesDirectDebit } from '../../../shared/bank/account.ts'
  import { bankCodeOf, banksNamed, bankText, isKnownBank } from '../../../shared/bank/bank-names.ts'
  import { noteText } from '../../../shared/messages/wording.ts'
  import { t, voice } from '../../station/station.svelte.ts'
  import Field from '../../ui/Field.svelte'
  import type { Remark } from '../../ui/field.ts'
  import { remarkOf } from '../../ui/verdict-remark.ts'
  import { bankFieldsOf, type AccountDraft } from '../draft.ts'

  let { draft = $bindable() }: { draft: AccountDraft } = $props()
  const code = $derived(bankCodeOf(draft.bank))
  const bank = $derived(bankOf(code ?? ''))

  /** Puts the hyphen in once a box holds more than the bank's own width. */
  function hyphenAfter(width: number | undefined): (text: string) => string {
    return (text) =>
      width ? text.toUpperCase().replace(new RegExp(`^(\\d{${width}})(\\w{1,2})$`), '$1-$2') : text
  }

  function judgeBank(text: string, isSettled: boolean): Remark | undefined {
    if (bank?.note) return { tone: 'warn', text: noteText(voice(), bank.note) }
    if (code && isSettled && !isKnownBank(code))
      return { tone: 'warn', text: t('bank.unknownBank', { code }) }
    if (code) return text === bankText(code) ? undefined : { tone: 'info', text: bankText(code) }
    const choices = banksNamed(text)
      .slice(0, 2)
      .map((each) => bankText(each.code))
    if (isSettled) return { tone: 'bad', text: t('bank.whichBank') }
    return choices.length > 0 ? { tone: 'info', text: `${choices.join(', ')}…` } : undefined
  }

  /** One verdict covers both boxes. Each shows the share that is its own. */
  function judge(
    part: 'branch' | 'account'
  ): (text: string, isSettled: boolean) => Remark | undefined {
    return (_text, isSettled) => {
      const verdict = (isSettled ? checkBankFields : checkBankFieldsTyping)(bankFieldsOf(draft))
      if (verdict.status === 'invalid') {
        const remark = verdict.fields?.at(-1) === part ? remarkOf(verdict) : undefined
        return remark && verdict.fields?.length === 2 ? { ...remark, span: undefined } : remark
      }
      if (part === 'branch' || verdict.status === 'incomplete') return undefined
      const isRefused = draft.purpose === 'direct-debit' && !takesDirectDebit(verdict)
      return isRefused ? { tone: 'bad', text: t('refusal.noDirectDebit') } : remarkOf(verdict)
    }
  }

  const example = (part: 'branch' | 'account'): string | undefined =>
    bank && t('bank.example', { example: bank.example[part] })
</script>

<div class="columns">
  <Field
    name="bank"
    label={t('bank.bank')}
    hint={t('bank.bankHint')}
    judge={judgeBank}
    onchange={() => code && (draft.bank = bankText(code))}
    bind:value={draft.bank}
  />
  <Field
    name="branch"
    label={t('bank.branch')}
    hint={example('branch')}
    format={hyphenAfter(BRANCH_WIDTH)}
    judge={judge('branch')}
    bind:value={draft.branch}
  />
</div>
<Field
  name="account"
  label={t('bank.account')}
  large
  hint={example('account')}
  format={hyphenAfter(bank?.account.width)}
  judge={judge('account')}
  bind:value={draft.account}
/>
