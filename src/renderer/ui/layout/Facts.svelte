<!-- @component Labelled facts about one record. One with no value is left out. -->
<script lang="ts">
  const { facts }: { facts: readonly (readonly [label: string, value: string])[] } = $props()
</script>

<dl>
  {#each facts.filter(([, value]) => value) as [label, value], i (i)}
    <div>
      <dt class="soft">{label}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-4);
    padding-block: var(--space-2);
    border-bottom: 1px solid var(--line);
  }

  dt {
    flex: none;
    max-width: 60%;
  }

  dd {
    font-variant-numeric: tabular-nums;
    font-weight: 560;
    overflow-wrap: anywhere;
    text-align: end;
    white-space: pre-line;
  }
</style>
