<!-- @component Asks for the database owner's URL, for one thing that only they can do. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import UrlField from './UrlField.svelte'

  interface Props {
    title: string
    hint: string
    action: string
    isDangerous?: boolean
    /** The dialog closes when this gives a result. */
    onsubmit: (submission: Submission, url: string) => Promise<unknown>
    onclose: () => void
    otherActions?: Snippet
  }

  const { hint, onsubmit, ...dialog }: Props = $props()
  const submission = new Submission()
  let url = $state('')
</script>

<FormDialog {...dialog} wide {submission} onsubmit={() => onsubmit(submission, url)}>
  <p>{hint}</p>
  <UrlField first bind:url />
</FormDialog>

<style>
  p {
    margin-bottom: var(--space-4);
  }
</style>
