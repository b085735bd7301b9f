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
    /** With no label above or line beneath, for a row of buttons. */
    isBare?: boolean
  }

  let {
    label,
    value = $bindable(),
    options,
    nameOf = String,
    hint,
    large,
    isBare
  }: Props = $props()
  const id = $props.id()
</script>

<div>
  <label class={isBare ? 'visually-hidden' : 'small'} for={id}>{label}</label>
  <select {id} class={{ large }} bind:value>
    {#each options as option (option)}<option value={option}>{nameOf(option)}</option>{/each}
  </select>
  {#if !isBare}<p class="small soft">{hint}</p>{/if}
</div>

<style>
  label {
    display: block;
    margin-bottom: var(--space-1);
    font-weight: 580;
  }

  select {
    width: 100%;
    height: var(--target);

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
    min-height: 1.9rem;
    padding-block: var(--space-1);
  }
</style>
