<!-- @component The checkout's part of the settings form. It is made afresh when the country changes. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { DeskSettingsProps } from '../../desk.ts'
  import { t } from '../../station/station.svelte.ts'
  import { draftOf, settingsIn } from './draft.ts'
  import SellingSettings from './SellingSettings.svelte'
  import TenderSettings from './TenderSettings.svelte'

  const { settings, onchange }: DeskSettingsProps = $props()
  let draft = $state(untrack(() => draftOf(settings)))

  $effect(() => {
    const changes = settingsIn(draft)
    untrack(() => onchange(changes))
  })
</script>

<h2>{t('frame.checkout')}</h2>
<SellingSettings bind:draft />
<h2 class="next">{t('office.payments')}</h2>
<TenderSettings bind:draft />

<style>
  h2 {
    margin-bottom: var(--space-3);
  }

  .next {
    margin-top: var(--space-4);
  }
</style>
