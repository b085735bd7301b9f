<script lang="ts">
  import { CircleQuestionMark, Lock, Minimize, Unplug } from '@lucide/svelte'
  import { DEVICE_ICONS, stateBadge } from '../devices/icons.ts'
  import { request } from '../station/request.ts'
  import { station, t, updateStation } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import KeyboardToggle from '../ui/controls/KeyboardToggle.svelte'
  import LanguageMenu from '../ui/controls/LanguageMenu.svelte'
  import Shortcut from '../ui/controls/Shortcut.svelte'
  import { help } from './help.svelte.ts'
  import LaneState from './LaneState.svelte'

  async function lock(): Promise<void> {
    updateStation(await request('staff.lock', {}))
  }

  async function leaveKiosk(): Promise<void> {
    updateStation(await request('station.setKiosk', { isKiosk: false }))
  }
</script>

<footer class="row small soft" aria-label={t('frame.status')}>
  {#if station.operator}
    <Button kind="quiet" icon={Lock} shortcut="Alt+L" onclick={lock}>
      <span class="visually-hidden">{t('staff.lock')}:</span>
      <strong>{station.operator.name}</strong>
    </Button>
  {/if}
  <span class="grow business">{station.settings.businessName}</span>
  {#if station.shop}<LaneState shop={station.shop} />{/if}
  {#each station.devices as status (status.setup.id)}
    {@const { tone, text } = stateBadge(status)}
    {@const Icon = status.state.status === 'offline' ? Unplug : DEVICE_ICONS[status.setup.kind]}
    <span class="row device" data-tone={tone}>
      <Icon />
      <span>
        <span class={{ 'visually-hidden': station.devices.length > (station.shop ? 1 : 2) }}>
          {t(`device.${status.setup.kind}`)}:
        </span>
        {text}
      </span>
    </span>
  {/each}
  <LanguageMenu />
  {#if station.operator}
    <KeyboardToggle />
    <Button
      kind="quiet"
      icon={CircleQuestionMark}
      title={t('keys.title')}
      onclick={() => (help.isShown = true)}
    >
      <span class="visually-hidden">{t('keys.title')}</span>
      <Shortcut keys="F1" />
    </Button>
    {#if station.isKiosk}
      <Button
        kind="quiet"
        icon={Minimize}
        aria-label={t('office.leaveKiosk')}
        onclick={leaveKiosk}
      />
    {/if}
  {/if}
</footer>

<style>
  footer {
    flex: none;
    height: calc(var(--target) + 1px);
    padding: 0 var(--space-2);
    border-top: 1px solid var(--line);
    background: var(--surface);
    white-space: nowrap;
  }

  footer :global(:focus-visible) {
    outline-offset: -3px;
  }

  strong,
  .business {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  strong {
    max-width: 10rem;
    color: var(--ink);
  }

  .business {
    padding-left: var(--space-2);
  }

  .device {
    flex: none;
    gap: var(--space-1);
    margin-right: var(--space-2);
    color: var(--tone);
  }
</style>
