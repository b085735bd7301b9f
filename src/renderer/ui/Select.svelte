<!-- @component One of many options. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string
    value: Value
    options: readonly Value[]
    nameOf?: (option: Value) => string
    /** With less room beneath. */
    isTight?: boolean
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
    isTight,
    large,
    isBare
  }: Props = $props()
  const id = $props.id()
</script>

<div class={{ spaced: !isBare, isTight }}>
  <label class={isBare ? 'visually-hidden' : 'small'} for={id}>{label}</label>
  <select {id} class={{ large }} bind:value>
    {#each options as option (option)}<option value={option}>{nameOf(option)}</option>{/each}
  </select>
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

  .spaced {
    padding-bottom: 1.9rem;
  }

  .isTight {
    padding-bottom: var(--space-4);
  }
</style>
