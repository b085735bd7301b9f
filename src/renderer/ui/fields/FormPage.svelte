<!-- @component A form that has the desk to itself, with room beside it for what it turns up. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { takeReadings, type Takers } from '../../station/readings.svelte.ts'
  import Split from '../layout/Split.svelte'

  interface Props {
    title: string
    /** Where the tab above says the same. */
    hidesTitle?: boolean
    takers?: Takers
    children: Snippet
    aside: Snippet
  }

  const { title, hidesTitle, takers = {}, children, aside }: Props = $props()
</script>

<Split wide {@attach takeReadings(takers)}>
  <section class="panel padded scrolls stack" aria-label={title}>
    <h2 class={{ 'visually-hidden': hidesTitle }}>{title}</h2>
    {@render children()}
  </section>
  <div class="stack">{@render aside()}</div>
</Split>
