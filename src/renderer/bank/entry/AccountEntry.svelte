<!-- @component An account in up to three steps: type it, type again what cannot be checked, read it back. -->
<script lang="ts">
  import { ClipboardPaste, Repeat2 } from '@lucide/svelte'
  import { uncheckedParts } from '../../../shared/bank/account.ts'
  import type { Review } from '../../../shared/contract/bank.ts'
  import type { KeptDraft } from '../../station/draft.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import EmptyState from '../../ui/EmptyState.svelte'
  import Form from '../../ui/Form.svelte'
  import FormPage from '../../ui/FormPage.svelte'
  import Notice from '../../ui/Notice.svelte'
  import SecondEntry from '../../ui/SecondEntry.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'
  import { entryOf, EXAMPLES, verdictOf, type AccountDraft } from '../draft.ts'
  import AccountFields from './AccountFields.svelte'
  import ReadBack from './ReadBack.svelte'

  const { draft, onfinish }: { draft: KeptDraft<AccountDraft>; onfinish: () => void } = $props()
  const PARTS = ['branch', 'account', 'suffix'] as const
  const submission = new Submission()
  /** Set while the first entry is out of sight, and its unchecked parts are being typed again. */
  let again = $state<Record<string, string>>()
  let review = $state.raw<Review>()
  const entry = $derived({ ...entryOf(draft.fields), again })

  async function next(): Promise<void> {
    review = await submission.send('accounts.review', entry)
    const verdict = verdictOf(draft.fields)
    if (submission.refusal?.code !== 'typeAgain' || verdict.status === 'invalid') return
    submission.refusal = undefined
    again = Object.fromEntries(uncheckedParts(verdict).map((field) => [field, '']))
  }

  function back(): void {
    again = review = submission.refusal = undefined
  }
</script>

<FormPage
  title={t(draft.fields.id ? 'bank.editAccount' : 'bank.entry')}
  hidesTitle={!draft.fields.id}
>
  <Form {submission} onsubmit={next}>
    {#if again}
      <div><Notice tone="info" title={t('bank.again')} detail={t('bank.againHint')} /></div>
      {#each PARTS.filter((part) => again && part in again) as field, i (field)}
        <SecondEntry
          name="again.{field}"
          label={t('common.onceMore', { name: t(`bank.${field}`) })}
          first={i === 0}
          bind:value={() => again?.[field] ?? '', (text) => (again = { ...again, [field]: text })}
        />
      {/each}
    {:else}
      <AccountFields bind:draft={draft.fields} />
    {/if}
    {#snippet actions()}
      <Button kind="primary" type="submit" shortcut="F8">{t('common.next')}</Button>
      {#if again}
        <Button kind="quiet" shortcut="Escape" onclick={back}>{t('common.back')}</Button>
      {:else}
        <Button kind="quiet" shortcut="Alt+X" onclick={onfinish}>
          {t(draft.fields.id ? 'common.cancel' : 'common.clear')}
        </Button>
      {/if}
    {/snippet}
  </Form>
  {#snippet aside()}
    <div class="panel stack grow">
      {#if again}<EmptyState
          icon={Repeat2}
          title={t('bank.againHelp')}
          hint={t('bank.againHelpHint')}
        />
      {:else}<EmptyState
          icon={ClipboardPaste}
          title={t('bank.pasteHelp')}
          hint={t('bank.pasteHelpHint', { example: EXAMPLES[draft.fields.kind] })}
        />{/if}
    </div>
  {/snippet}
</FormPage>

{#if review}<ReadBack {review} {entry} onsaved={onfinish} onclose={back} />{/if}

<style>
  div:not(.panel) {
    margin-bottom: var(--space-4);
  }
</style>
