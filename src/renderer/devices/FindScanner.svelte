<!-- @component Main listens on every free port, and this shows how that goes. -->
<script lang="ts">
  import { CircleCheck, ScanBarcode, SearchX } from '@lucide/svelte'
  import { onMount } from 'svelte'
  import type { ScannerSearch } from '../../shared/devices/devices.ts'
  import type { Decoded } from '../../shared/devices/readings.ts'
  import { ask } from '../station/link.svelte.ts'
  import { allReadings } from '../station/readings.svelte.ts'
  import { request } from '../station/request.ts'
  import { sound } from '../station/sounds.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import EmptyState from '../ui/feedback/EmptyState.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Dialog from '../ui/layout/Dialog.svelte'
  import DecodedNotice from './DecodedNotice.svelte'

  const LOOK_EVERY_MS = 200

  const { onclose }: { onclose: () => void } = $props()
  let search = $state.raw<ScannerSearch>()
  /** From a scanner that types, or one that is set up already. */
  let working = $state.raw<Decoded>()
  const isDone = $derived(working !== undefined || search?.stage === 'found')

  async function start(): Promise<void> {
    search = await request('devices.startSearch', {})
    if (!search) onclose()
  }

  async function look(): Promise<void> {
    if (!search || isDone || search.stage === 'over') return
    search = (await request('devices.search', {})) ?? { stage: 'over' }
    if (search.stage === 'found') sound('accepted')
  }

  function take(reading: Decoded): void {
    if (search?.stage !== 'found') working = reading
    sound('accepted')
    void ask('devices.stopSearch', {})
  }

  onMount(() => {
    void start()
    const timer = setInterval(look, LOOK_EVERY_MS)
    return () => {
      clearInterval(timer)
      void ask('devices.stopSearch', {})
    }
  })
</script>

<Dialog title={t('devices.find')} takers={allReadings(take)} {onclose}>
  <div class="stack" aria-live="polite">
    {#if search?.stage === 'found'}
      {@const { kind, path, baudRate, framing } = search.setup}
      <EmptyState
        icon={CircleCheck}
        title={t('devices.found', { device: t(`device.${kind}`) })}
        hint="{path} · {baudRate} {framing}"
      />
      <DecodedNotice decoded={search.decoded} detail={t('devices.itRead')} />
    {:else if working}
      <EmptyState
        icon={CircleCheck}
        title={t('devices.itTypes')}
        hint={t('devices.keyboardHint')}
      />
      <DecodedNotice decoded={working} detail={t('devices.itRead')} />
    {:else if search?.stage === 'listening'}
      <EmptyState
        icon={ScanBarcode}
        title={t('devices.findHint')}
        hint={t('devices.listening', search)}
      />
      {#if search.busy > 0}<Notice tone="info" title={t('devices.busyPorts', search)} />{/if}
      {#if search.denied > 0}<Notice tone="warn" title={t('devices.deniedPorts')} />{/if}
    {:else if search?.stage === 'again'}
      <EmptyState
        icon={ScanBarcode}
        title={t('devices.scanAgain')}
        hint={t('devices.scanAgainHint', search)}
      />
    {:else if search?.stage === 'unreadable'}
      <EmptyState
        icon={SearchX}
        title={t('devices.unreadable', search)}
        hint={t('devices.unreadableHint')}
      />
    {:else if search}
      <EmptyState
        icon={SearchX}
        title={t('devices.searchOver')}
        hint={t('devices.searchOverHint')}
      />
    {/if}
  </div>
  <div class="row">
    {#if isDone}
      <Button kind="primary" shortcut="F8" onclick={onclose}>{t('common.done')}</Button>
    {:else}
      {#if search?.stage === 'over' || search?.stage === 'unreadable'}
        <Button kind="primary" shortcut="F8" onclick={start}>{t('devices.searchAgain')}</Button>
      {/if}
      <Button kind="quiet" shortcut="Escape" onclick={onclose}>{t('common.cancel')}</Button>
    {/if}
  </div>
</Dialog>

<style>
  .stack {
    flex: none;
    min-height: 14rem;
    overflow-wrap: anywhere;
  }
</style>
