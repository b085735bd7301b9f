<script lang="ts">
  import { Download } from '@lucide/svelte'
  import {
    SCALE_MAKES,
    type ScaleFile,
    type ScaleMake
  } from '../../../shared/checkout/calls/labels.ts'
  import { download } from '../../station/download.ts'
  import { request } from '../../station/request.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'

  const NAMES = { toledo: 'Toledo', filizola: 'Filizola' }
  let file = $state.raw<ScaleFile>()

  async function save(make: ScaleMake): Promise<void> {
    file = await request('scales.file', { make })
    if (file?.items) download(file.name, [file.text])
  }
</script>

<section class="panel padded stack">
  <h2>{t('labels.scales')}</h2>
  <p class="soft">{t('labels.scalesHint')}</p>
  <div class="columns">
    {#each SCALE_MAKES as make (make)}<Button icon={Download} onclick={() => save(make)}>
        {NAMES[make]}
      </Button>{/each}
  </div>
  {#if file}
    {@const names = file.leftOut.slice(0, 10).join(', ')}
    <Notice
      tone={names || file.items === 0 ? 'warn' : 'good'}
      title={t('labels.fileHas', { count: file.items })}
      detail={names && t('labels.leftOut', { names })}
    />
  {/if}
</section>
