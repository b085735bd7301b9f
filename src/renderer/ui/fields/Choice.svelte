<!-- @component One of a few options, all in view. -->
<script lang="ts" generics="Value extends string | number">
  import { untrack } from 'svelte'
  import { home } from '../focus.ts'
  import Options from './Options.svelte'

  interface Props {
    label: string
    value: Value
    options: readonly Value[]
    nameOf: (option: Value) => string
    onchange?: (option: Value) => unknown
    /** After a finger or a mouse, but not after the arrows, which must be able to go on. */
    ontap?: () => void
    /** The focus starts here. */
    first?: boolean
  }

  let { label, value = $bindable(), options, nameOf, onchange, ontap, first }: Props = $props()
  const name = $props.id()
  const start = untrack(() => value)
</script>

<Options {label}>
  {#each options as option (option)}
    <label onpointerup={() => ontap && setTimeout(ontap, 50)}>
      <input
        type="radio"
        {name}
        value={option}
        bind:group={value}
        {@attach first && option === start && home}
        onchange={() => onchange?.(option)}
      />
      {nameOf(option)}
    </label>
  {/each}
</Options>
