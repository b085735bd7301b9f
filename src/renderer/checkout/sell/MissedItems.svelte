<!-- @component What was scanned and not added stays in sight, and stops the payment once. -->
<script lang="ts">
  import type { Takers } from '../../station/readings.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import type { Miss } from './missed.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  const earlier = $derived(till.missed.items.filter(({ name }) => name !== till.shownMiss?.name))
  const titleOf = ({ length: count }: readonly Miss[]): string => t('checkout.missed', { count })
  const namesOf = (items: readonly Miss[]): string => items.map(({ name }) => name).join(', ')

  function payWithout(): void {
    till.missed.leaveOut()
    till.news = undefined
    till.startTendering()
  }

  const takers: Takers = {
    code: (scan) => {
      till.endTask()
      return till.takeScan(scan)
    },
    card: (swipe) => till.takeSwipe(swipe),
    'bad-swipe': (swipe) => till.takeSwipe(swipe)
  }
</script>

{#if earlier.length > 0}
  <Notice tone="warn" title={titleOf(earlier)} detail={namesOf(earlier.slice(-3))}>
    <Button shortcut="Alt+O" onclick={() => till.missed.leaveOut((miss) => earlier.includes(miss))}>
      {t('checkout.leaveOut')}
    </Button>
  </Notice>
{/if}

{#if till.task === 'missed'}
  <Dialog title={titleOf(till.missed.items)} {takers} onclose={() => till.endTask()}>
    <Notice tone="warn" title={namesOf(till.missed.items)} detail={t('checkout.missedHint')} />
    <div class="row">
      <Button kind="primary" shortcut="Escape" onclick={() => till.endTask()}>
        {t('common.back')}
      </Button>
      <Button shortcut="Alt+O" onclick={payWithout}>{t('checkout.payWithout')}</Button>
    </div>
  </Dialog>
{/if}
