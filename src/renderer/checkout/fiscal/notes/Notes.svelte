<script lang="ts">
  import { FileCheck } from '@lucide/svelte'
  import {
    deadlineOf,
    standingOfNote,
    type Gap,
    type Note
  } from '../../../../shared/checkout/fiscal/note.ts'
  import { formatInstant } from '../../../../shared/dates.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { takeReadings } from '../../../station/readings.svelte.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'
  import Badge from '../../../ui/feedback/Badge.svelte'
  import Finder from '../../../ui/layout/Finder.svelte'
  import Split from '../../../ui/layout/Split.svelte'
  import { noteTitle } from '../../wording.ts'
  import NotePanel from './NotePanel.svelte'
  import SendingNotices from './SendingNotices.svelte'
  import { toneOf } from './tone.ts'
  import VoidDialog from './VoidDialog.svelte'

  const { series }: { series: number } = $props()

  let search = $state('')
  let pickedId = $state<string>()
  let voiding = $state.raw<Partial<Gap>>()
  const notes = query('fiscal.notes', () => ({ query: search }))
  const current = $derived(notes.value?.find(({ id }) => id === pickedId) ?? notes.value?.[0])

  function detailsOf(note: Note): string[] {
    const due = standingOfNote(note) === 'authorised' ? undefined : deadlineOf(note)
    return [
      [
        due ? t('fiscal.due', { day: formatInstant(due) }) : formatInstant(note.issuedAt),
        note.isOffline && t('fiscal.offline')
      ]
        .filter(Boolean)
        .join(' · ')
    ]
  }
</script>

<div class="stack">
  <SendingNotices onvoid={(gap) => (voiding = gap)} />
  <Split {@attach takeReadings({ code: ({ text }) => (search = text) })} style="flex: 1">
    <Finder
      label={t('fiscal.notes')}
      searchLabel={t('fiscal.search')}
      items={notes.value}
      empty={{ icon: FileCheck, title: t('fiscal.noNotes'), hint: t('fiscal.noNotesHint') }}
      titleOf={noteTitle}
      {detailsOf}
      bind:search
      bind:currentId={() => current?.id, (id) => (pickedId = id)}
    >
      {#snippet action()}
        <Button shortcut="F7" onclick={() => (voiding = {})}>{t('fiscal.void')}</Button>
      {/snippet}
      {#snippet aside(note)}
        {@const standing = standingOfNote(note)}
        <Badge tone={toneOf(standing)} text={t(`standing.${standing}`)} />
      {/snippet}
    </Finder>
    {#if current}{#key current.id}<NotePanel note={current} />{/key}{/if}
  </Split>
</div>

{#if voiding}<VoidDialog gap={{ series, ...voiding }} onclose={() => (voiding = undefined)} />{/if}
