<script lang="ts">
  import { TONE_ICONS, type Tone } from './tone.ts'

  const { tone, text }: { tone: Tone; text: string } = $props()
  const Icon = $derived(TONE_ICONS[tone])
</script>

<span data-tone={tone}><Icon />{text}</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    padding: 0.15rem var(--space-2);
    border-radius: 1rem;
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--text-xs);
    font-weight: 600;
    white-space: nowrap;
  }
</style>
