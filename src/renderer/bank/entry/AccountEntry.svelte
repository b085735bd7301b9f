<!-- @component An account is typed or pasted, rechecked, and read back. -->
<script lang="ts">
  import { ClipboardPaste } from '@lucide/svelte'
  import type { Review } from '../../../shared/bank/calls.ts'
  import {
    readPastedAccount,
    type PastedAccount
  } from '../../../shared/bank/paste/pasted-account.ts'
  import type { KeptDraft } from '../../station/draft.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import EmptyState from '../../ui/feedback/EmptyState.svelte'
  import Form from '../../ui/fields/Form.svelte'
  import FormPage from '../../ui/fields/FormPage.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import { entryOf, EXAMPLES, fillFrom, type AccountDraft } from '../draft.ts'
  import AccountFields from './AccountFields.svelte'
  import PasteReport from './PasteReport.svelte'
  import ReadBack from './ReadBack.svelte'

  const { draft, onfinish }: { draft: KeptDraft<AccountDraft>; onfinish: () => void } = $props()
  const submission = new Submission()
  let pasted = $state.raw<PastedAccount>()
  let review = $state.raw<Review>()
  const entry = $derived(entryOf(draft.fields))

  /** A message fills all of the boxes, whichever one it is pasted into. */
  function onpaste(event: ClipboardEvent): void {
    const account = readPastedAccount(event.clipboardData?.getData('text') ?? '')
    if (!account) return
    event.preventDefault()
    pasted = account
    submission.refusal = undefined
    fillFrom(account.taken, draft.fields)
  }

  async function next(): Promise<void> {
    review = await submission.send('accounts.review', entry)
  }
</script>

<FormPage
  title={t(draft.fields.id ? 'bank.editAccount' : 'bank.entry')}
  hidesTitle={!draft.fields.id}
>
  <Form {submission} onsubmit={next}>
    <div {onpaste}><AccountFields bind:draft={draft.fields} /></div>
    {#snippet actions()}
      <Button kind="primary" type="submit" shortcut="F8">{t('common.next')}</Button>
      <Button kind="quiet" shortcut="Alt+X" onclick={onfinish}>
        {t(draft.fields.id ? 'common.cancel' : 'common.clear')}
      </Button>
    {/snippet}
  </Form>
  {#snippet aside()}
    {#if pasted && pasted.taken.kind === draft.fields.kind}
      <PasteReport {pasted} bind:draft={draft.fields} />
    {:else}
      <div class="panel stack grow">
        <EmptyState
          icon={ClipboardPaste}
          title={t('bank.pasteHelp')}
          hint={t('bank.pasteHelpHint', { example: EXAMPLES[draft.fields.kind] })}
        />
      </div>
    {/if}
  {/snippet}
</FormPage>

{#if review}
  <ReadBack {review} {entry} {submission} onsaved={onfinish} onclose={() => (review = undefined)} />
{/if}
