<script lang="ts">
  import { CreditCard, ScanBarcode, Store, Unplug, type LucideIcon } from '@lucide/svelte'
  import type { DeviceKind } from '../../shared/devices.ts'
  import { heldReadings } from '../station/readings.svelte.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Badge from '../ui/Badge.svelte'
  import LanguageMenu from './LanguageMenu.svelte'

  const ICONS: Record<DeviceKind, LucideIcon> = { scanner: ScanBarcode, 'card-reader': CreditCard }
</script>

<footer class="row small soft" aria-label={t('frame.status')}>
  <span class="row business"><Store /><strong>{station.settings.businessName}</strong></span>
  <span class="grow">
    {#if heldReadings() > 0}<Badge
        tone="warn"
        text={t('frame.waiting', { count: heldReadings() })}
      />{/if}
  </span>
  {#each station.devices as { setup, state } (setup.id)}
    {@const Icon = state.status === 'offline' ? Unplug : ICONS[setup.kind]}
    <span class="row device" data-tone={state.status === 'online' ? 'good' : 'bad'}>
      <Icon />{t(`device.${setup.kind}`)}: {t(`device.${state.status}`)}
    </span>
  {:else}
    <span class="row"><Unplug />{t('device.none')}</span>
  {/each}
  <LanguageMenu />
</footer>

<style>
  footer {
    gap: var(--space-4);
    height: calc(var(--target) + 1px);
    padding: 0 var(--space-2) 0 var(--space-4);
    border-top: 1px solid var(--line);
    background: var(--surface);
    white-space: nowrap;
  }

  strong {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .device {
    flex: none;
    color: var(--tone);
  }
</style>
