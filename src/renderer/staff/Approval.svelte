<script lang="ts">
  import { approval as titles } from '../../shared/messages/approval.ts'
  import type { EntryOf } from '../../shared/messages/translate.ts'
  import { approval } from '../station/interruptions.ts'
  import { t } from '../station/station.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import Notice from '../ui/Notice.svelte'
  import PinForm from './PinForm.svelte'

  const wanted = $derived(approval.wanted)
  const isNamed = (call: string): call is EntryOf<'approval'> => call in titles
</script>

{#if wanted}
  <Dialog title={t('staff.approval')} keypad onclose={() => approval.answer()}>
    <Notice
      tone="info"
      title={t(`approval.${isNamed(wanted.call) ? wanted.call : 'other'}`)}
      detail={wanted.detail || t('staff.approvalHint')}
    />
    <PinForm onapproved={() => approval.answer(true)} />
  </Dialog>
{/if}
