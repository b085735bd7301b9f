<!-- @component One of many options. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string
    value: Value
    options: readonly Value[]
    nameOf?: (option: Value) => string
    hint?: string
    /** As tall as a large field beside it. */
    large?: boolean
  }

  let { label, value = $bindable(), options, nameOf = String, hint, large }: Props = $props()
  const id = $props.id()
</script>

<div>
  <label class="small" for={id}>{label}</label>
  <select {id} class={{ large }} bind:value>
    {#each options as option (option)}<option value={option}>{nameOf(option)}</option>{/each}
  </select>
  <p class="small soft">{hint}</p>
</div>

<style>
  label {
    display: block;
    font-weight: 580;
  }

  select {
    width: 100%;
    height: var(--target);
    margin-top: var(--space-1);
    padding: 0 var(--space-2);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    outline-offset: -1px;
    background: var(--surface);
    text-overflow: ellipsis;
  }

  .large {
    height: 3.25rem;
  }

  p {
    min-height: 1.7rem;
    padding-block: var(--space-1);
  }
</style>
