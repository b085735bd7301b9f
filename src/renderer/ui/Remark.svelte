<script lang="ts">
  import type { Remark } from './field.ts'
  import { TONE_ICONS } from './tone.ts'

  const { id, remark, hint }: { id: string; remark: Remark | undefined; hint?: string } = $props()
</script>

<div {id} class="small">
  {#if remark}
    {@const Icon = TONE_ICONS[remark.tone]}
    {#key remark.tone}
      <p data-tone={remark.tone} role={remark.tone === 'bad' ? 'alert' : 'status'}>
        <Icon /><span>{remark.text}</span>
      </p>
    {/key}
  {:else if hint}
    <p class="soft">{hint}</p>
  {/if}
</div>

<style>
  /* Its line is kept even when empty, so that a verdict does not push the form about. */
  div {
    min-height: 1.9rem;
    padding-block: 0.2rem var(--space-2);
  }

  [data-tone] {
    display: flex;
    gap: 0.35rem;
    color: var(--tone);
    font-weight: 540;
  }
</style>
