<!-- @component A number with a box for each of its blind spots. The caret runs from one to the next. -->
<script lang="ts">
  import { compact } from '../../core/text/characters.ts'
  import { t } from '../station/station.svelte.ts'
  import Remark from '../ui/fields/Remark.svelte'
  import { home } from '../ui/focus.ts'

  interface Props {
    label: string
    shown: readonly (string | null)[]
    first: boolean
    /** Given the whole text, with the blanks filled in. */
    onchange: (text: string) => unknown
  }

  const { label, shown, first, onchange }: Props = $props()
  const id = $props.id()
  const blanks = $derived(shown.flatMap((character, at) => (character === null ? [at] : [])))
  const filled = $state<Record<number, string>>({})
  const boxes = $state<Record<number, HTMLInputElement>>({})

  const countTo = (end: number): number =>
    compact(
      shown
        .slice(0, end)
        .map((character) => character ?? '0')
        .join('')
    ).length

  /** A box's character is kept selected, so that the next key replaces it. */
  function step(from: number, by: number): void {
    const to = Math.min(Math.max(blanks.indexOf(from) + by, 0), blanks.length - 1)
    const box = boxes[blanks[to] ?? from]
    box?.focus()
    box?.select()
  }

  /** Several characters at once, as from the keypad's 00, run on into the next blanks. */
  function fill(at: number, box: HTMLInputElement): void {
    const characters = compact(box.value).split('')
    // The on-screen Backspace comes as input, not as a key.
    const goesBack = box.value === '' && !filled[at]
    const places = blanks.slice(blanks.indexOf(at)).slice(0, characters.length || 1)
    for (const [i, place] of places.entries()) {
      filled[place] = characters[i] ?? ''
      Object.assign(boxes[place] ?? {}, { value: filled[place] })
    }
    onchange(shown.map((character, place) => character ?? filled[place] ?? '').join(''))
    step(at, goesBack ? -1 : characters.length)
  }

  function move(at: number, event: KeyboardEvent): void {
    const goesBack = event.key === 'ArrowLeft' || (event.key === 'Backspace' && !filled[at])
    if (!goesBack && event.key !== 'ArrowRight') return
    event.preventDefault()
    step(at, goesBack ? -1 : 1)
  }
</script>

<fieldset aria-describedby={id}>
  <legend class="small">{label}</legend>
  <div class={{ long: shown.length > 19 }}>
    {#each shown as character, at (at)}
      {#if character === null}
        <input
          aria-label={t('recheck.blank', {
            name: label,
            place: countTo(at + 1),
            length: countTo(shown.length)
          })}
          class={{ isFilled: filled[at] }}
          required
          spellcheck="false"
          oninput={({ currentTarget }) => fill(at, currentTarget)}
          onkeydown={(event) => move(at, event)}
          onfocus={() => step(at, 0)}
          onclick={() => step(at, 0)}
          bind:this={boxes[at]}
          {@attach first && at === blanks[0] && home}
        />
      {:else}<span>{character}</span>{/if}
    {/each}
  </div>
  <Remark {id} remark={undefined} hint={t('recheck.blanksHint', { count: blanks.length })} />
</fieldset>

<style>
  fieldset {
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
    font-weight: 580;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    row-gap: var(--space-2);
    margin-top: var(--space-1);
    padding: var(--space-3) var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: 1.75rem;
    font-variant-numeric: tabular-nums slashed-zero;
    font-weight: 560;
  }

  .long {
    font-size: var(--text-xl);
  }

  span {
    white-space: pre;
  }

  input {
    width: 1.25em;
    height: 3rem;
    margin-inline: 0.08em;
    padding: 0;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    outline-offset: -1px;
    background: var(--surface);
    color: var(--accent);
    font-weight: 680;
    text-align: center;
  }

  input:focus,
  .isFilled {
    border-style: solid;
  }

  .isFilled {
    background: var(--accent-soft);
  }
</style>
