<script lang="ts">
  import type { DeskName } from '../../shared/desks.ts'
  import type { Settings } from '../../shared/office/settings.ts'
  import { DESK_SCREENS } from '../desks.ts'
  import { t, words } from '../station/station.svelte.ts'
  import Choice from '../ui/fields/Choice.svelte'

  let { desks, value = $bindable() }: { desks: readonly DeskName[]; value: Settings['display'] } =
    $props()

  const options = $derived(desks.filter((desk) => DESK_SCREENS[desk].displayName))
</script>

{#if options.length > 0}
  <Choice
    label={t('setting.display')}
    options={['none', ...options] as const}
    nameOf={(each) =>
      each === 'none' ? t('office.noDisplay') : words(DESK_SCREENS[each].displayName ?? '')}
    bind:value
  />
{/if}
