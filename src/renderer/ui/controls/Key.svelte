<!-- @component An on-screen key. It is out of the Tab order: whoever has a Tab key has the rest too. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte'
  import type { HTMLButtonAttributes } from 'svelte/elements'
  import { keepFocus } from './shortcuts.ts'
  import { typeText } from './typing.svelte.ts'

  interface Props extends HTMLButtonAttributes {
    text?: string
    icon?: LucideIcon
    isAccented?: boolean
  }

  const { text = '', icon: Icon, isAccented, ...attributes }: Props = $props()
</script>

<button
  type="button"
  tabindex="-1"
  data-accented={isAccented || undefined}
  onmousedown={keepFocus}
  onclick={() => typeText(text)}
  {...attributes}
>
  {#if Icon}<Icon />{:else}{text}{/if}
</button>

<style>
  button {
    display: grid;
    flex: 1;
    place-items: center;
    min-height: var(--target);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  button:active {
    background: var(--sunken);
  }

  [data-accented] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
