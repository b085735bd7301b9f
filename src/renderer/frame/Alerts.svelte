<script lang="ts">
  import { remedyText } from '../../shared/devices/wording.ts'
  import { desksTurnedOn } from '../desks.ts'
  import { station, t, voice } from '../station/station.svelte.ts'
  import Notice from '../ui/feedback/Notice.svelte'
</script>

{#each desksTurnedOn() as { Alert, keys } (keys)}{#if Alert}<Alert />{/if}{/each}

{#each station.devices as status (status.setup.id)}
  {@const remedy = remedyText(voice(), status)}
  {#if remedy}
    {@const comfort = t(
      status.setup.kind === 'printer' ? 'device.sellingWorks' : 'device.typingWorks'
    )}
    <Notice tone="warn" title="{remedy} {comfort}" banner />
  {/if}
{/each}

{#if station.hasBackupFailed}<Notice tone="warn" title={t('safety.dailyFailed')} banner />{/if}
