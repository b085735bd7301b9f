<script lang="ts">
  import { Printer } from '@lucide/svelte'
  import { schemes } from '../../../core/index.ts'
  import { partsOf } from '../../../shared/bank/account.ts'
  import { isKnownBank } from '../../../shared/bank/bank-names.ts'
  import { accountFacts, assuranceText } from '../../../shared/bank/wording.ts'
  import type { Review } from '../../../shared/contract/bank.ts'
  import type { InputOf } from '../../../shared/contract/calls.ts'
  import { noteText } from '../../../shared/messages/wording.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { request } from '../../station/request.ts'
  import { hasDevice, t, voice } from '../../station/station.svelte.ts'
  import Button from '../../ui/Button.svelte'
  import Facts from '../../ui/Facts.svelte'
  import FormDialog from '../../ui/FormDialog.svelte'
  import Notice from '../../ui/Notice.svelte'
  import { Submission } from '../../ui/submission.svelte.ts'
  import { toast } from '../../ui/toast.svelte.ts'

  interface Props {
    review: Review
    entry: InputOf<'accounts.review'>
    onsaved: () => void
    onclose: () => void
  }

  const { review, entry, onsaved, onclose }: Props = $props()
  const { details, otherHolders, otherNames } = $derived(review)
  const submission = new Submission()
  const hasPrinter = hasDevice('printer')

  const verdict = $derived(schemes[details.kind].check(details.number))
  const code = $derived(partsOf(details.kind, details.number).bank ?? '')
  const warnings = $derived([
    ...('notes' in verdict ? verdict.notes : [])
      .filter(({ note }) => note.endsWith('-bank'))
      .map((note) => noteText(voice(), note)),
    ...otherHolders.map((name) => t('bank.otherHolder', { name })),
    ...otherNames.map((name) => t('bank.otherName', { name })),
    ...(details.kind === 'br-bank' && !isKnownBank(code) ? [t('bank.unknownBank', { code })] : [])
  ])

  async function save(andPrint: boolean): Promise<void> {
    const account = await submission.send('accounts.save', { ...entry, key: submission.key })
    if (!account) return
    toast('good', t('bank.saved', { name: account.holder }))
    onsaved()
    if (andPrint) await finishPrinting(request('accounts.printSlip', { id: account.id }))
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
      tone={details.unchecked.length > 0 ? 'info' : 'good'}
      title={assuranceText(voice(), details)}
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
