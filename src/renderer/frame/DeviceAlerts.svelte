<script lang="ts">
  import { station, t } from '../station/station.svelte.ts'
  import Notice from '../ui/Notice.svelte'
</script>

{#each station.devices as { setup, state } (setup.id)}
  {#if state.status === 'offline'}
    {@const values = { device: t(`device.${setup.kind}`), path: setup.path, detail: state.detail }}
    <Notice
      tone="warn"
      title="{t(`device.${state.problem}`, values)} {t('device.typingWorks')}"
      banner
    />
  {/if}
{/each}
