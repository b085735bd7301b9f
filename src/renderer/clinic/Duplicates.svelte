<script lang="ts">
  import { Merge, Users } from '@lucide/svelte'
  import type { LikelyPair } from '../../shared/clinic/patient.ts'
  import { reasonsText } from '../../shared/clinic/wording.ts'
  import { query } from '../station/query.svelte.ts'
  import { change } from '../station/request.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import { arrowStep } from '../ui/controls/arrows.ts'
  import Button from '../ui/controls/Button.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Entry from '../ui/layout/Entry.svelte'
  import List from '../ui/layout/List.svelte'
  import RecordPanel from '../ui/layout/RecordPanel.svelte'
  import MergePair from './MergePair.svelte'
  import SideBySide from './SideBySide.svelte'

  const pairs = query('patients.duplicates', () => ({}))
  let pickedId = $state<string>()
  let merging = $state.raw<LikelyPair>()
  const current = $derived(pairs.value?.find(({ id }) => id === pickedId) ?? pairs.value?.[0])

  function onkeydown(event: KeyboardEvent): void {
    if (!merging) pickedId = arrowStep(event, pairs.value ?? [], current?.id)
  }
</script>

<svelte:window {onkeydown} />

<div class="duplicates">
  <List
    label={t('clinic.duplicates')}
    items={pairs.value}
    empty={{ icon: Users, title: t('clinic.noDuplicates'), hint: t('clinic.noDuplicatesHint') }}
  >
    {#snippet entry({ id, patients: [older, newer] })}
      <Entry
        title={older.name}
        details={[newer.name]}
        current={id === current?.id}
        onclick={() => (pickedId = id)}
      />
    {/snippet}
  </List>
  {#if current}
    {@const [older, newer] = current.patients}
    <RecordPanel label={older.name}>
      <Notice
        tone="info"
        title={t('clinic.alikeBy', { reasons: reasonsText(voice(), current.reasons) })}
      />
      <SideBySide titles={[older.recordNumber, newer.recordNumber]} patients={current.patients} />
      {#snippet actions()}
        <Button kind="primary" icon={Merge} shortcut="F6" onclick={() => (merging = current)}>
          {t('clinic.merge')}
        </Button>
        <Button
          icon={Users}
          shortcut="F7"
          onclick={() => change('patients.markDistinct', { id: older.id, otherId: newer.id })}
        >
          {t('clinic.different')}
        </Button>
      {/snippet}
    </RecordPanel>
  {/if}
</div>

{#if merging}<MergePair patients={merging.patients} onclose={() => (merging = undefined)} />{/if}

<style>
  .duplicates {
    display: grid;
    grid-template: minmax(0, 1fr) / 2fr 5fr;
    gap: var(--space-4);
  }

  .duplicates > :global(:only-child) {
    grid-column: 1 / -1;
  }
</style>
