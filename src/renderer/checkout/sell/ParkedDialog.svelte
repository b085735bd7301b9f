<script lang="ts">
  import type { ParkedBasket } from '../../../shared/checkout/calls/basket.ts'
  import { formatInstant } from '../../../shared/dates.ts'
  import { change } from '../../station/request.ts'
  import { money, t } from '../../station/station.svelte.ts'
  import { dismissToast } from '../../ui/feedback/toast.svelte.ts'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import Entry from '../../ui/layout/Entry.svelte'
  import type { Till } from './till.svelte.ts'

  const {
    till,
    parked,
    onclose
  }: { till: Till; parked: readonly ParkedBasket[]; onclose: () => void } = $props()

  async function resume(id: string): Promise<void> {
    dismissToast()
    if (till.show(await change('basket.resume', { id }))) onclose()
  }
</script>

<Dialog title={t('checkout.parked')} {onclose}>
  <ul>
    {#each parked as { id, names, at, total }, i (id)}
      <Entry
        title={names.join(', ')}
        details={[formatInstant(at)]}
        first={i === 0}
        onclick={() => resume(id)}
      >
        <strong class="figure">{money(total)}</strong>
      </Entry>
    {/each}
  </ul>
</Dialog>
