<!-- @component Finds a folder, or a backup in one. It is ours, since a browser's own would hide the path. -->
<script lang="ts">
  import { ArrowUp, Folder } from '@lucide/svelte'
  import type { Folder as Listing } from '../../../shared/office/calls/backups.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Field from '../../ui/fields/Field.svelte'
  import Form from '../../ui/fields/Form.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import Entry from '../../ui/layout/Entry.svelte'
  import ScrollPanel from '../../ui/layout/ScrollPanel.svelte'
  import BackupEntry from './BackupEntry.svelte'

  interface Props {
    title: string
    onfolder?: (path: string) => unknown
    onbackup?: (path: string) => void
    onclose: () => void
  }

  const { title, onfolder, onbackup, onclose }: Props = $props()
  const submission = new Submission()
  let folder = $state.raw<Listing>()
  let typed = $derived(folder?.path ?? '')

  async function go(path?: string): Promise<void> {
    folder = (await submission.send('backups.browse', { path })) ?? folder
  }

  void go()
</script>

<Dialog {title} wide tall {onclose}>
  <div>
    <Form {submission} onsubmit={() => go(typed)}>
      <Field
        name="path"
        label={t('safety.folderPath')}
        hint={t('safety.folderHint')}
        first
        bind:value={typed}
      />
      {#snippet actions()}
        <Button type="submit">{t('safety.go')}</Button>
        <Button
          icon={ArrowUp}
          shortcut="F2"
          disabled={!folder?.parent}
          onclick={() => go(folder?.parent ?? undefined)}
        >
          {t('safety.up')}
        </Button>
        {#if onfolder}<Button
            kind="primary"
            shortcut="F8"
            disabled={!typed}
            onclick={() => onfolder(typed)}
          >
            {t('safety.here')}
          </Button>{/if}
      {/snippet}
    </Form>
  </div>
  <ScrollPanel label={t('safety.folderPath')}>
    <ul>
      {#if onbackup}
        {#each folder?.backups ?? [] as backup (backup.id)}<BackupEntry
            {backup}
            onpick={onbackup}
          />{/each}
      {/if}
      {#each folder?.folders ?? [] as { name, path } (path)}
        <Entry title={name} details={[]} onclick={() => go(path)}><Folder /></Entry>
      {/each}
    </ul>
  </ScrollPanel>
</Dialog>

<style>
  div {
    --form-inset: 0rem;
  }
</style>
