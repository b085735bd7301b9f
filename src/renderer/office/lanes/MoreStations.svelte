<!-- @component A lone station's way into a shop: as its first lane, or as one more. -->
<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import CodeDialog from './CodeDialog.svelte'
  import JoinDialog from './JoinDialog.svelte'
  import OwnerDialog from './OwnerDialog.svelte'

  const { onclose }: { onclose: () => void } = $props()
  let isJoining = $state(false)
  let recoveryCode = $state<string>()

  async function share(submission: Submission, url: string): Promise<void> {
    recoveryCode = await submission.send('lanes.share', { url })
  }
</script>

{#if recoveryCode}
  <CodeDialog
    title={t('lanes.recovery')}
    code={recoveryCode}
    hint={t('lanes.recoveryHint')}
    {onclose}
  />
{:else if isJoining}
  <JoinDialog {onclose} />
{:else}
  <OwnerDialog
    title={t('lanes.shareTitle')}
    hint={t('lanes.shareHint')}
    action={t('lanes.share')}
    onsubmit={share}
    {onclose}
  >
    {#snippet otherActions()}
      <Button shortcut="F2" onclick={() => (isJoining = true)}>{t('lanes.join')}</Button>
    {/snippet}
  </OwnerDialog>
{/if}
