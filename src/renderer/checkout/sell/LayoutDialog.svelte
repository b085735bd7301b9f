<!-- @component A label's digits do not say how they are laid out, but the words on it do. -->
<script lang="ts">
  import { query } from '../../station/query.svelte.ts'
  import { request } from '../../station/request.ts'
  import { money, refreshStation, t } from '../../station/station.svelte.ts'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import Entry from '../../ui/layout/Entry.svelte'
  import { amountOf } from '../wording.ts'

  const {
    code,
    onchosen,
    onclose
  }: { code: string; onchosen: () => unknown; onclose: () => void } = $props()

  const guesses = query('scales.guessLayout', () => ({ code }))

  async function choose(layout: string): Promise<void> {
    if (!(await request('scales.addLayout', { layout }))) return
    await refreshStation()
    onchosen()
    onclose()
  }
</script>

<Dialog title={t('labels.which')} wide {onclose}>
  <p>{t('labels.whichHint')}</p>
  <ul class="panel">
    {#each guesses.value ?? [] as { layout, label, product }, i (layout)}
      <Entry
        title={[`${t('items.plu')} ${label.item}`, product?.name].filter(Boolean).join(' · ')}
        details={[]}
        first={i === 0}
        onclick={() => choose(layout)}
      >
        <strong class="figure">
          {'price' in label
            ? money(label.price)
            : amountOf(label.quantity, product ?? { unit: 'kg' })}
        </strong>
      </Entry>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    overflow-y: auto;
  }
</style>
