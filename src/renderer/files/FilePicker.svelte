<script lang="ts">
  import { FileSpreadsheet, FolderOpen } from '@lucide/svelte'
  import type { ImportedList } from '../../shared/files/lists.ts'
  import { refusalText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import EmptyState from '../ui/feedback/EmptyState.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import type { ChosenFile } from './chosen-file.svelte.ts'

  const {
    file,
    list,
    title,
    hint
  }: { file: ChosenFile; list?: ImportedList; title: string; hint: string } = $props()
  let picker = $state<HTMLInputElement>()

  function take(files: FileList | null | undefined): void {
    if (files?.[0]) void file.send(files[0], list)
    // So that the same file, once mended, can be chosen again.
    if (picker) picker.value = ''
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault()
    take(event.dataTransfer?.files)
  }
</script>

{#if file.refusal}<Notice
    tone="bad"
    title={file.name}
    detail={refusalText(voice(), file.refusal)}
  />{/if}
<div
  class="stack grow"
  role="group"
  aria-label={title}
  ondragover={(event) => event.preventDefault()}
  {ondrop}
>
  <EmptyState icon={FileSpreadsheet} {title} {hint}>
    <Button
      kind="primary"
      icon={FolderOpen}
      shortcut="F2"
      disabled={file.isSending}
      onclick={() => picker?.click()}
    >
      {t(file.isSending ? 'files.reading' : 'files.choose')}
    </Button>
  </EmptyState>
  <input
    type="file"
    accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.html,.htm,.ndjson,.json"
    hidden
    bind:this={picker}
    onchange={() => take(picker?.files)}
  />
</div>

<style>
  div {
    min-height: max-content;
    border: 2px dashed var(--line);
    border-radius: var(--radius);
  }
</style>
