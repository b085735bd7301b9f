<script lang="ts">
  import { untrack } from 'svelte'
  import { namesIn } from '../../../shared/words.ts'
  import type { DeskSettingsProps } from '../../desk.ts'
  import { t } from '../../station/station.svelte.ts'
  import Field from '../../ui/fields/Field.svelte'

  const { settings, onchange }: DeskSettingsProps = $props()

  const draft = $state(
    untrack(() => ({ services: settings.services.join(', '), rooms: settings.rooms.join(', ') }))
  )
  const listOf = (text: string): string[] => [...new Set(namesIn(text))]

  $effect(() => {
    const changes = { services: listOf(draft.services), rooms: listOf(draft.rooms) }
    untrack(() => onchange(changes))
  })
</script>

<h2>{t('frame.clinic')}</h2>
<Field
  name="settings.services"
  label={t('setting.services')}
  hint={t('office.servicesHint')}
  optional
  bind:value={draft.services}
/>
<Field
  name="settings.rooms"
  label={t('setting.rooms')}
  hint={t('office.roomsHint')}
  optional
  bind:value={draft.rooms}
/>

<style>
  h2 {
    margin-bottom: var(--space-3);
  }
</style>
