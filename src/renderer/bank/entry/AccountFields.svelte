<script lang="ts">
  import { schemes } from '../../../core/index.ts'
  import { ACCOUNT_KINDS, PURPOSES } from '../../../shared/bank/account.ts'
  import { readPastedAccount } from '../../../shared/bank/pasted-line.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { t } from '../../station/station.svelte.ts'
  import Field from '../../ui/Field.svelte'
  import IdField from '../../ui/IdField.svelte'
  import Select from '../../ui/Select.svelte'
  import TaxIdField from '../../ui/TaxIdField.svelte'
  import { EXAMPLES, fillFrom, type AccountDraft } from '../draft.ts'
  import BrazilianAccount from './BrazilianAccount.svelte'

  let { draft = $bindable() }: { draft: AccountDraft } = $props()
  /** A whole line fills all of the boxes, whichever one it is pasted into. */
  function onpaste(event: ClipboardEvent): void {
    const pasted = readPastedAccount(event.clipboardData?.getData('text').slice(0, 300) ?? '')
    if (!pasted) return
    event.preventDefault()
    fillFrom(pasted, draft)
  }
</script>

<div {onpaste}>
  <div class="columns">
    <Select
      label={t('tools.kind')}
      options={ACCOUNT_KINDS}
      nameOf={(kind) => t(`bank.${kind}`)}
      isTight
      bind:value={draft.kind}
    />
    <Select
      label={t('bank.purpose')}
      options={PURPOSES}
      nameOf={(purpose) => t(`bank.${purpose}`)}
      isTight
      bind:value={draft.purpose}
    />
  </div>
  {#if draft.kind === 'br-bank'}
    <TaxIdField name="document" first bind:value={draft.document} />
  {/if}
  <Field
    name="holder"
    label={t('bank.holder')}
    maxlength={LIMITS.name}
    first={draft.kind !== 'br-bank'}
    bind:value={draft.holder}
  />
  {#if draft.kind === 'br-bank'}
    <BrazilianAccount bind:draft />
  {:else}
    {@const { kind } = draft}
    <IdField
      name="number"
      label={kind === 'iban' ? 'IBAN' : t('bank.account')}
      hint={t('bank.example', { example: EXAMPLES[kind] })}
      schemeOf={() => schemes[kind]}
      large={draft.number.length < 25}
      bind:value={draft.number}
    />
  {/if}
</div>
