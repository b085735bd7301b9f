<script lang="ts">
  import { Printer } from '@lucide/svelte'
  import type { Review } from '../../../shared/bank/calls.ts'
  import { accountFacts, assuranceText } from '../../../shared/bank/wording.ts'
  import type { InputOf } from '../../../shared/contract/calls.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { request } from '../../station/request.ts'
  import { hasDevice, t, voice } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import { toast } from '../../ui/feedback/toast.svelte.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import type { Submission } from '../../ui/fields/submission.svelte.ts'
  import Facts from '../../ui/layout/Facts.svelte'

  interface Props {
    review: Review
    entry: InputOf<'accounts.review'>
    /** The form's own, which holds the answers to its recheck. */
    submission: Submission
    onsaved: () => void
    onclose: () => void
  }

  const { review, entry, submission, onsaved, onclose }: Props = $props()
  const { details, warnings } = $derived(review)
  const hasPrinter = hasDevice('printer')

  async function save(andPrint: boolean): Promise<void> {
    const account = await submission.send('accounts.save', { ...entry, key: submission.key })
    if (!account) return
    toast('good', t('bank.saved', { name: account.holder }))
    onsaved()
    if (andPrint) await finishPrinting(request('accounts.print', { id: account.id }))
  }
</script>

<FormDialog
  title={t('bank.readBack')}
  action={t('bank.save')}
  wide
  {submission}
  onsubmit={() => save(false)}
  {onclose}
>
  <div class="stack">
    {#each warnings as title (title)}<Notice tone="warn" {title} />{/each}
    <div class="facts"><Facts facts={accountFacts(voice(), details)} /></div>
    <Notice
      tone={details.flag ? 'warn' : details.unchecked.length > 0 ? 'info' : 'good'}
      title={entry.isVouched && details.flag
        ? t('recheck.toBeVouched')
        : assuranceText(voice(), details)}
    />
  </div>
  {#snippet otherActions()}
    {#if !hasPrinter}<Button icon={Printer} shortcut="F5" onclick={() => save(true)}>
        {t('bank.saveAndPrint')}
      </Button>{/if}
    <Button kind="quiet" shortcut="Escape" onclick={onclose}>{t('common.back')}</Button>
  {/snippet}
</FormDialog>

<style>
  .stack {
    margin-bottom: var(--space-2);
  }

  .facts :global(dd) {
    font-size: var(--text-xl);
    line-height: 1.1;
  }
</style>
