<script lang="ts">
  import { ScanBarcode } from '@lucide/svelte'
  import { tick } from 'svelte'
  import { LONGEST_FRAME } from '../../../shared/devices/readings.ts'
  import { mayBeCard } from '../../../shared/masking.ts'
  import { t } from '../../station/station.svelte.ts'
  import { arrowStep } from '../../ui/controls/arrows.ts'
  import SearchBox from '../../ui/fields/SearchBox.svelte'
  import { focusHome } from '../../ui/focus.ts'
  import { isName } from '../entry.ts'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()

  async function enter(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    const { typed, sought } = till
    if (sought === '') return
    if (await isName(sought)) {
      till.task = 'find'
      return
    }
    if (!(await till.enter()) || till.typed !== '' || mayBeCard(typed)) return
    // A refused code comes back selected: the arrows mend it, and the next one replaces it.
    till.typed = typed
    await tick()
    focusHome()
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && !till.tendering) {
      till.typed = ''
      till.dismissNews()
    }
    if (event.key.startsWith('Arrow'))
      till.pickedLineId = arrowStep(event, till.basket.lines, till.line?.id)
  }
</script>

<form class="grow" onsubmit={enter}>
  <SearchBox
    label={t('checkout.scanBox')}
    icon={ScanBarcode}
    maxlength={LONGEST_FRAME}
    first
    {onkeydown}
    bind:value={till.typed}
  />
</form>
