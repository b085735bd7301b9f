<!-- @component One of a few options, all in view. -->
<script lang="ts" generics="Value extends string | number">
  interface Props {
    label: string
    value: Value
    options: readonly Value[]
    nameOf: (option: Value) => string
    onchange?: (option: Value) => unknown
  }

  let { label, value = $bindable(), options, nameOf, onchange }: Props = $props()
  const name = $props.id()
</script>

<fieldset>
  <legend class="small">{label}</legend>
  <div>
    {#each options as option (option)}
      <label>
        <input
          type="radio"
          {name}
          value={option}
          bind:group={value}
          onchange={() => onchange?.(option)}
        />
        {nameOf(option)}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    padding: 0 0 var(--space-4);
    border: 0;
  }

  legend {
    padding: 0 0 var(--space-1);
    font-weight: 580;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  label {
    display: flex;
    flex: auto;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--target);
    padding: 0 var(--space-3);
    border: 1px solid color-mix(in srgb, var(--edge) 55%, transparent);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }

  input {
    flex: none;
    width: 1rem;
    height: 1rem;
  }
</style>
