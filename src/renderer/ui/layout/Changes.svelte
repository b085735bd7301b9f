<!-- @component What a deed changes, each thing before and after. -->
<script lang="ts">
  import type { Deed } from '../../../shared/deed.ts'
  import { t, words } from '../../station/station.svelte.ts'

  const { deed }: { deed: Deed } = $props()
</script>

{#each deed.changes as [what, before, after], i (i)}
  <p class="small">
    <span class="soft">{words(what)}:</span>
    {#if words(before)}<span class="figure">{words(before)}</span> →{/if}
    <strong class="figure">{words(after) || t('common.none')}</strong>
  </p>
{/each}
{#each deed.warnings ?? [] as warning, i (i)}<p class="small warning">{words(warning)}</p>{/each}

<style>
  p {
    overflow-wrap: anywhere;
  }

  .warning {
    color: var(--warn);
    font-weight: 600;
  }
</style>
