<script lang="ts">
  import { X } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import type { Attachment } from 'svelte/attachments'
  import { resumeReadings } from '../station/readings.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from './Button.svelte'
  import { focusHome } from './front.ts'

  interface Props {
    title: string
    wide?: boolean
    onclose: () => void
    children: Snippet
  }

  const { title, wide, onclose, children }: Props = $props()
  const id = $props.id()

  const modal: Attachment<HTMLDialogElement> = (dialog) => {
    dialog.showModal()
    focusHome()
    return () => {
      queueMicrotask(focusHome)
      resumeReadings()
    }
  }
</script>

<dialog class={['panel', { wide }]} aria-labelledby={id} {onclose} {@attach modal}>
  <div class="row">
    <h2 {id} class="grow">{title}</h2>
    <Button kind="quiet" icon={X} aria-label={t('common.close')} onclick={onclose} />
  </div>
  <div class="body stack scrolls">{@render children()}</div>
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    width: 30rem;
    max-height: calc(100vh - 2rem);
    margin: auto;
    padding: 0;
    color: inherit;
    box-shadow: var(--shadow-l);
  }

  .wide {
    width: 48rem;
  }

  dialog::backdrop {
    background: #0b153099;
  }

  .row {
    padding: var(--space-3) var(--space-3) 0 var(--space-5);
  }

  .body {
    padding: var(--space-2) var(--space-5) var(--space-5);
  }
</style>
