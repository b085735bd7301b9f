<script lang="ts">
  import { ScanBarcode } from '@lucide/svelte'
  import { newKey } from '../station/link.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import { focusHome } from '../ui/front.ts'
  import SearchBox from '../ui/SearchBox.svelte'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  let text = $state('')

  async function enter(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    const code = text
    if (code.trim() === '') return
    text = ''
    if ((await till.scan(newKey(), code)) || text !== '') return
    // A refused code comes back selected: the arrows mend it, and the next one replaces it.
    text = code
    queueMicrotask(focusHome)
  }
</script>

<form onsubmit={enter}>
  <SearchBox label={t('checkout.scanBox')} icon={ScanBarcode} first bind:value={text} />
</form>
