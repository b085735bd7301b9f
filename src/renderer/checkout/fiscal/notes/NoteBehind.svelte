<!-- @component Above a receipt, what became of its note, unless that was simply authorised. -->
<script lang="ts">
  import { causeOf, standingOfNote } from '../../../../shared/checkout/fiscal/note.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Notice from '../../../ui/feedback/Notice.svelte'
  import { noteTitle } from '../../wording.ts'
  import { toneOf } from './tone.ts'

  const { id }: { id: string } = $props()
  const found = query('fiscal.noteBehind', () => ({ id }))
  const note = $derived(found.value)
  const standing = $derived(note && standingOfNote(note))
</script>

{#if note && standing && standing !== 'authorised'}
  <Notice
    tone={toneOf(standing)}
    title="{noteTitle(note)}: {t(`standing.${standing}`)}"
    detail={note.rejection ? t(`cause.${causeOf(note.rejection)}`) : undefined}
  />
{/if}
