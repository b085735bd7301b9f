<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'

  interface Props {
    icon: LucideIcon
    title: string
    hint: string
    /** What can be done about it. */
    children?: Snippet
  }

  const { icon: Icon, title, hint, children }: Props = $props()
</script>

<div>
  <span><Icon /></span>
  <p><strong>{title}</strong></p>
  <p class="soft">{hint}</p>
  {#if children}<p class="action">{@render children()}</p>{/if}
</div>

<style>
  div {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: var(--space-1);
    padding: var(--space-5);
    text-align: center;
  }

  span {
    display: flex;
    margin-bottom: var(--space-3);
    padding: var(--space-4);
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text-xl);
  }

  .action {
    margin-top: var(--space-3);
  }

  strong {
    font-size: var(--text-l);
  }

  p {
    max-width: 26rem;
  }
</style>
