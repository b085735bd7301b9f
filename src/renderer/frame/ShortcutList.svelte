<!-- @component Every key that works just now. It is read off the buttons, so it cannot be out of date. -->
<script lang="ts">
  import { t } from '../station/station.svelte.ts'
  import Shortcut from '../ui/controls/Shortcut.svelte'
  import { activeScope } from '../ui/focus.ts'
  import Dialog from '../ui/layout/Dialog.svelte'

  type Keys = (readonly [keys: string, meaning: string])[]

  const { onclose }: { onclose: () => void } = $props()

  function nameOf(button: HTMLElement): string {
    const words = [...button.childNodes].filter(
      (node) => node.nodeName !== 'KBD' && node.nodeType !== Node.COMMENT_NODE
    )
    return button.getAttribute('aria-label') ?? words.map((node) => node.textContent).join(' ')
  }

  const buttons = [...activeScope().querySelectorAll<HTMLElement>('[aria-keyshortcuts]')]
  const keysOf = (goesElsewhere: boolean): Keys =>
    buttons
      .filter((button) => Boolean(button.closest('nav, footer')) === goesElsewhere)
      .map((button) => [button.getAttribute('aria-keyshortcuts') ?? '', nameOf(button)])

  const groups: [string, Keys][] = [
    [t('keys.here'), keysOf(false)],
    [t('keys.going'), keysOf(true)],
    [
      t('keys.anywhere'),
      (['Enter', 'Tab', 'Escape', 'arrows'] as const).map((key) => [
        key === 'arrows' ? '↑ ↓' : key,
        t(`keys.${key}`)
      ])
    ]
  ]
</script>

<Dialog title={t('keys.title')} wide {onclose}>
  <div class="columns">
    {#each groups.filter(([, keys]) => keys.length > 0) as [title, keys] (title)}
      <section>
        <h3>{title}</h3>
        <dl class="small">
          {#each keys as [key, meaning], i (i)}
            <dt><Shortcut keys={key} /><span class="visually-hidden">{key}</span></dt>
            <dd>{meaning}</dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    gap: var(--space-5);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-3);
    margin-top: var(--space-3);
  }

  dt {
    position: relative;
  }
</style>
