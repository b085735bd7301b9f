<script lang="ts">
  import { CornerDownLeft, Delete } from '@lucide/svelte'
  import { COUNTRIES } from '../../shared/country.ts'
  import { station, t } from '../station/station.svelte.ts'
  import { keepFocus } from './shortcuts.ts'
  import { typeBackspace, typeEnter, typeText } from './typing.ts'

  const mark = $derived(COUNTRIES[station.settings.country].decimalMark)
  const keys = $derived(['7', '8', '9', '4', '5', '6', '1', '2', '3', '0', '00', mark])
</script>

<!-- Out of the Tab order: whoever has a Tab key has digits too. -->
<div role="group" aria-label={t('common.keypad')}>
  <button
    type="button"
    tabindex="-1"
    class="backspace"
    aria-label={t('common.backspace')}
    onmousedown={keepFocus}
    onclick={typeBackspace}
  >
    <Delete />
  </button>
  <button
    type="button"
    tabindex="-1"
    class="enter"
    aria-label={t('common.enter')}
    onmousedown={keepFocus}
    onclick={typeEnter}
  >
    <CornerDownLeft />
  </button>
  {#each keys as key (key)}
    <button
      type="button"
      tabindex="-1"
      onmousedown={keepFocus}
      onclick={() => {
        typeText(key)
      }}
    >
      {key}
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    flex: 1 0 auto;
    grid-template: repeat(4, minmax(var(--target), 1fr)) / repeat(4, 1fr);
    gap: 0.375rem;
    font-size: var(--text-xl);
    font-weight: 520;
  }

  button {
    display: grid;
    place-items: center;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  button:active {
    background: var(--sunken);
  }

  .backspace {
    grid-area: 1 / 4 / span 2;
    color: var(--ink-soft);
  }

  .enter {
    grid-area: 3 / 4 / span 2;
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
