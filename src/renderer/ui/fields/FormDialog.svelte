<!-- @component A dialog that is one form. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Takers } from '../../station/readings.svelte.ts'
  import Button from '../controls/Button.svelte'
  import Dialog from '../layout/Dialog.svelte'
  import Form from './Form.svelte'
  import type { Submission } from './submission.svelte.ts'

  interface Props {
    title: string
    /** What the button that saves it says. */
    action: string
    isDangerous?: boolean
    submission: Submission
    /** The dialog closes when this gives a result. */
    onsubmit: () => Promise<unknown>
    onclose: () => void
    wide?: boolean
    keypad?: boolean
    conceals?: boolean
    takers?: Takers
    otherActions?: Snippet
    children: Snippet
  }

  const { action, isDangerous, submission, onsubmit, otherActions, children, ...dialog }: Props =
    $props()

  async function submit(): Promise<void> {
    const { onclose } = dialog
    if (await onsubmit()) onclose()
  }
</script>

<Dialog {...dialog}>
  <Form {submission} onsubmit={submit}>
    {@render children()}
    {#snippet actions()}
      <Button kind={isDangerous ? 'danger' : 'primary'} type="submit" shortcut="F8">
        {action}
      </Button>
      {@render otherActions?.()}
    {/snippet}
  </Form>
</Dialog>
