<!-- @component How this lane stands with its shop. It stays grey while all is well. -->
<script lang="ts">
  import { CloudCheck, CloudOff, RefreshCw } from '@lucide/svelte'
  import type { LaneStatus } from '../../shared/lanes/lanes.ts'
  import { refusalText } from '../../shared/messages/wording.ts'
  import { station, t, voice } from '../station/station.svelte.ts'

  const { shop }: { shop: LaneStatus } = $props()
  const { lane, problem, isCatchingUp, unsent, clashes } = $derived(shop)
  const Icon = $derived(problem ? CloudOff : isCatchingUp ? RefreshCw : CloudCheck)
  const hasClashes = $derived(clashes > 0 && station.operator?.role === 'manager')

  const text = $derived.by(() => {
    if (problem?.code === 'shopIsNewer') return t('lanes.needsUpgrade')
    if (problem?.code === 'laneRetired') return t('lanes.retired').toLowerCase()
    if (problem) return unsent > 0 ? t('lanes.unsent', { count: unsent }) : t('lanes.offline')
    if (isCatchingUp) return t('lanes.catchingUp')
    return hasClashes ? t('lanes.clashCount', { count: clashes }) : t('lanes.inStep')
  })
</script>

<span
  class={['row', { amiss: problem ?? hasClashes }]}
  title={problem && refusalText(voice(), problem)}
>
  <Icon />{t('lanes.laneNumber', { lane })}: {text}
</span>

<style>
  span {
    flex: none;
    gap: var(--space-1);
    margin-right: var(--space-2);
  }

  .amiss {
    color: var(--warn);
  }
</style>
