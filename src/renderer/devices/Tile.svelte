<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { Snippet } from 'svelte'
  import Badge from '../ui/feedback/Badge.svelte'
  import type { Tone } from '../ui/feedback/tone.ts'

  interface Props {
    icon: LucideIcon
    title: string
    detail: string
    badge: { tone: Tone; text: string }
    children: Snippet
  }

  const { icon: Icon, title, detail, badge, children }: Props = $props()
</script>

<li class="panel padded stack">
  <div class="row">
    <span class="icon"><Icon /></span>
    <div class="grow">
      <h2>{title}</h2>
      <p class="small soft">{detail}</p>
    </div>
    <Badge {...badge} />
  </div>
  {@render children()}
</li>

<style>
  .row {
    gap: var(--space-3);
  }

  .icon {
    display: flex;
    flex: none;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
