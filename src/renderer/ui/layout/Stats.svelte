<!-- @component A few figures, large enough to read from a metre away. -->
<script lang="ts">
  const { stats }: { stats: readonly (readonly [label: string, figure: string])[] } = $props()
</script>

<dl class="columns">
  {#each stats as [label, figure] (label)}
    <div>
      <dt class="small soft">{label}</dt>
      <dd class="figure">{figure}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--sunken);
  }

  dd {
    font-size: var(--text-xl);
    font-weight: 700;
  }
</style>
