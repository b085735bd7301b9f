<script lang="ts">
  import type { Component } from 'svelte'
  import { voiceOf } from '../../shared/messages/translate.ts'
  import { Shown, type DisplayProps } from './shown.svelte.ts'

  const { shown }: { shown: Shown } = $props()

  // Not by the list of desks, which would bring the link to the station in with it.
  const DISPLAYS = import.meta.glob<Component<DisplayProps<unknown>>>(
    '../*/display/Display.svelte',
    { eager: true, import: 'default' }
  )

  $effect(() => {
    document.documentElement.lang = shown.view?.language ?? 'en'
  })
</script>

{#if shown.view}
  {@const { desk, language, ...view } = shown.view}
  {@const Display = DISPLAYS[`../${desk}/display/Display.svelte`]}
  <Display voice={voiceOf(language)} {...view} />
{/if}
