<script lang="ts">
  import { Trash2, Usb } from '@lucide/svelte'
  import {
    BAUD_RATES,
    DEVICE_KINDS,
    FRAMINGS,
    PAPER_COLUMNS,
    SCALE_PROTOCOLS,
    type DeviceSetup
  } from '../../shared/devices.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Choice from '../ui/Choice.svelte'
  import Field from '../ui/Field.svelte'
  import FormDialog from '../ui/FormDialog.svelte'
  import Select from '../ui/Select.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import Toggle from '../ui/Toggle.svelte'

  const { device, onclose }: { device: DeviceSetup | undefined; onclose: () => void } = $props()

  const submission = new Submission()
  const ports = query('devices.ports', () => ({}))
  const BLANK = {
    kind: 'scanner',
    path: '',
    baudRate: 9600,
    framing: '8N1',
    protocol: 'enq',
    columns: 48,
    hasDrawer: true
  } as const
  // svelte-ignore state_referenced_locally (the form edits a copy)
  const setup: DeviceSetup = $state({ id: submission.key, ...BLANK, ...device })

  function save(): Promise<unknown> {
    const found = ports.value?.find(({ path }) => path === setup.path.trim())
    const usbId = found?.usbId ?? (setup.path === device?.path ? device.usbId : undefined)
    return submission.send('devices.save', { setup: { ...setup, usbId } })
  }

  async function remove(): Promise<void> {
    if (await submission.send('devices.remove', { id: setup.id })) onclose()
  }
</script>

<FormDialog
  title={t(device ? 'devices.change' : 'devices.add')}
  action={t('common.save')}
  wide
  {submission}
  onsubmit={save}
  {onclose}
>
  <Choice
    label={t('tools.kind')}
    options={DEVICE_KINDS}
    nameOf={(kind) => t(`device.${kind}`)}
    bind:value={setup.kind}
  />
  <Field
    name="path"
    label={t(setup.kind === 'printer' ? 'devices.portOrAddress' : 'devices.port')}
    hint={t(setup.kind === 'printer' ? 'devices.addressHint' : 'devices.portHint')}
    maxlength={200}
    first
    bind:value={setup.path}
  />
  <div class="row wraps ports small">
    {#each ports.value?.slice(0, 8) ?? [] as { path, description } (path)}
      <Button icon={Usb} onclick={() => (setup.path = path)}>
        {description}
        {path.slice(-40)}
      </Button>
    {:else}
      <span class="soft">{t('devices.noPorts')}</span>
    {/each}
  </div>
  <div class="columns">
    <Select label={t('devices.baudRate')} options={BAUD_RATES} bind:value={setup.baudRate} />
    <Select label={t('devices.framing')} options={FRAMINGS} bind:value={setup.framing} />
    {#if setup.kind === 'scale'}
      <Select
        label={t('devices.protocol')}
        options={SCALE_PROTOCOLS}
        nameOf={(each) => t(`devices.${each}`)}
        bind:value={setup.protocol}
      />
    {:else if setup.kind === 'printer'}
      <Select
        label={t('devices.paper')}
        options={PAPER_COLUMNS}
        nameOf={(columns) => (columns === 48 ? '80 mm' : '58 mm')}
        bind:value={setup.columns}
      />
    {/if}
  </div>
  {#if setup.kind === 'printer'}<Toggle
      label={t('devices.hasDrawer')}
      bind:checked={setup.hasDrawer}
    />{/if}
  {#snippet otherActions()}
    {#if device}<Button kind="danger" icon={Trash2} onclick={remove}>
        {t('common.remove')}
      </Button>{/if}
  {/snippet}
</FormDialog>

<style>
  .ports {
    margin-bottom: var(--space-4);
  }
</style>
