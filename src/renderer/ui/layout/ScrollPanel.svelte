<!-- @component A panel that fills what is left of its column, and scrolls by keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    padded?: boolean
    onscroll?: (event: { currentTarget: Element }) => void
    children: Snippet
  }

  const { label, padded, onscroll, children }: Props = $props()
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the arrow keys scroll only what has the focus) -->
<section
  {onscroll}
  class={['panel scrolls stack grow', { padded }]}
  aria-label={label}
  tabindex="0"
>
  {@render children()}
</section>

<style>
  section {
    outline-offset: -2px;
  }
</style>
