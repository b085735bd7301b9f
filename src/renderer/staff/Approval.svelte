<script lang="ts">
  import { approval } from '../../shared/messages/approval.ts'
  import type { EntryOf } from '../../shared/messages/translate.ts'
  import { answerApproval, awaitedApproval } from '../station/approval.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import Notice from '../ui/Notice.svelte'
  import PinForm from './PinForm.svelte'

  const wanted = $derived(awaitedApproval())
  const isNamed = (call: string): call is EntryOf<'approval'> => call in approval
</script>

{#if wanted}
  <Dialog title={t('staff.approval')} keypad onclose={() => answerApproval(false)}>
    <Notice
      tone="info"
      title={t(`approval.${isNamed(wanted.call) ? wanted.call : 'other'}`)}
      detail={wanted.detail || t('staff.approvalHint')}
    />
    <PinForm onapproved={() => answerApproval(true)} />
  </Dialog>
{/if}
