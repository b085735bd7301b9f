<script lang="ts">
  import { catalogue } from '../../shared/messages/catalogue.ts'
  import type { EntryOf } from '../../shared/messages/translate.ts'
  import { approval } from '../station/interruptions.ts'
  import { t, words } from '../station/station.svelte.ts'
  import Notice from '../ui/feedback/Notice.svelte'
  import Changes from '../ui/layout/Changes.svelte'
  import Dialog from '../ui/layout/Dialog.svelte'
  import PinForm from './PinForm.svelte'

  const wanted = $derived(approval.wanted)
  const isNamed = (call: string): call is EntryOf<'approval'> => call in (catalogue.approval ?? {})
</script>

{#if wanted}
  <Dialog title={t('staff.approval')} keypad onclose={() => approval.answer()}>
    <Notice
      tone="info"
      title={t(`approval.${isNamed(wanted.call) ? wanted.call : 'other'}`)}
      detail={words(wanted.deed.subject)}
    />
    {#if wanted.deed.changes.length > 0}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll only what has the focus) -->
      <div class="changes scrolls" tabindex="0"><Changes deed={wanted.deed} /></div>
    {/if}
    <PinForm onapproved={() => approval.answer(true)} />
  </Dialog>
{/if}

<style>
  .changes {
    flex: none;
    max-height: 9.5rem;
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--sunken);
  }
</style>
