<!-- @component Above a receipt, what became of its note, unless that was simply authorised. -->
<script lang="ts">
  import { causeOf, standingOfNote, type Note } from '../../../../shared/checkout/fiscal/note.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Notice from '../../../ui/feedback/Notice.svelte'
  import { noteTitle } from '../../wording.ts'
  import { toneOf } from './tone.ts'

  const { note }: { note: Note } = $props()
  const standing = $derived(standingOfNote(note))
</script>

{#if standing !== 'authorised'}
  <Notice
    tone={toneOf(standing)}
    title="{noteTitle(note)}: {t(`standing.${standing}`)}"
    detail={note.rejection ? t(`cause.${causeOf(note.rejection)}`) : undefined}
  />
{/if}
