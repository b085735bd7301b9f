<script lang="ts">
  import { Store, Unplug } from '@lucide/svelte'
  import { DEVICE_ICONS, stateBadge } from '../devices/icons.ts'
  import { heldReadings } from '../station/readings.svelte.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Badge from '../ui/Badge.svelte'
  import LanguageMenu from './LanguageMenu.svelte'
</script>

<footer class="row small soft" aria-label={t('frame.status')}>
  <span class="row business"><Store /><strong>{station.settings.businessName}</strong></span>
  <span class="grow">
    {#if heldReadings() > 0}<Badge
        tone="warn"
        text={t('frame.waiting', { count: heldReadings() })}
      />{/if}
  </span>
  {#each station.devices as status (status.setup.id)}
    {@const { tone, text } = stateBadge(status)}
    {@const Icon = status.state.status === 'offline' ? Unplug : DEVICE_ICONS[status.setup.kind]}
    <span class="row device" data-tone={tone}>
      <Icon /><span class={{ 'visually-hidden': station.devices.length > 2 }}>
        {t(`device.${status.setup.kind}`)}:
      </span>
      {text}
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
