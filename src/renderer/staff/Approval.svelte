<script lang="ts">
  import { answerApproval, isAwaitingApproval } from '../station/approval.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Dialog from '../ui/Dialog.svelte'
  import PinForm from './PinForm.svelte'
</script>

{#if isAwaitingApproval()}
  <Dialog title={t('staff.approval')} keypad onclose={() => answerApproval(false)}>
    <p class="soft">{t('staff.approvalHint')}</p>
    <PinForm onapproved={() => answerApproval(true)} />
  </Dialog>
{/if}
