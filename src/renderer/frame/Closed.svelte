<!-- @component The whole screen, while the data is not open: why, and the way out. -->
<script lang="ts">
  import { AppWindow, CircleArrowUp, FileWarning, HardDrive, LockKeyhole } from '@lucide/svelte'
  import type { Closure } from '../../shared/office/state.ts'
  import FolderDialog from '../office/backups/FolderDialog.svelte'
  import RestoreDialog from '../office/backups/RestoreDialog.svelte'
  import { station, t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import KeyboardToggle from '../ui/controls/KeyboardToggle.svelte'
  import Field from '../ui/fields/Field.svelte'
  import Form from '../ui/fields/Form.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import { home } from '../ui/focus.ts'
  import Cover from './Cover.svelte'

  const { closure }: { closure: Closure } = $props()
  const ICONS = {
    locked: LockKeyhole,
    'in-use': AppWindow,
    damaged: FileWarning,
    newer: CircleArrowUp,
    disk: HardDrive
  }
  const Icon = $derived(ICONS[closure])
  const submission = new Submission()
  let passphrase = $state('')
  let isFinding = $state(false)
  let restoring = $state<string>()
  const onclose = (): unknown => ([isFinding, restoring] = [false, undefined])

  async function open(): Promise<void> {
    await submission.send('data.open', closure === 'locked' ? { passphrase } : {})
    const code = submission.refusal?.code
    if (code === `data-${closure}`) submission.refusal = { code: 'stillSo' }
    else if (code !== 'wrongPassphrase') location.reload()
  }
</script>

<Cover title="Confere">
  <div class="stack scrolls">
    <div class="row">
      <Icon />
      <h2 class="grow">{t(`closed.${closure}`)}</h2>
      <KeyboardToggle />
    </div>
    <p>{t(`refusal.data-${closure}`)}</p>
    <p class="small soft">{t('safety.folder')}: {station.dataFolder}</p>
    <Form {submission} onsubmit={open}>
      {#if closure === 'locked'}
        <Field
          name="passphrase"
          type="password"
          label={t('safety.passphrase')}
          hint={t('closed.forgotten')}
          maxlength={200}
          large
          first
          bind:value={passphrase}
        />
      {/if}
      {#snippet actions()}
        {#if closure === 'damaged'}
          <Button kind="primary" shortcut="F8" onclick={() => (isFinding = true)}>
            {t('safety.restoreTitle')}
          </Button>
        {/if}
        <Button
          kind={closure === 'damaged' ? 'plain' : 'primary'}
          type="submit"
          {@attach closure !== 'locked' && home}
        >
          {t(closure === 'locked' ? 'closed.open' : 'closed.retry')}
        </Button>
      {/snippet}
    </Form>
  </div>
</Cover>

{#if restoring}
  <RestoreDialog path={restoring} {onclose} />
{:else if isFinding}
  <FolderDialog
    title={t('safety.restoreTitle')}
    onbackup={(path) => (restoring = path)}
    {onclose}
  />
{/if}

<style>
  .stack {
    width: 36rem;
    padding: var(--space-2);
    overflow-wrap: anywhere;
  }

  .row,
  h2 {
    font-size: var(--text-xl);
  }
</style>
