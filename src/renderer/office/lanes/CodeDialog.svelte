<!-- @component A code to carry to another station, or to keep. -->
<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import QrCode from '../../ui/layout/QrCode.svelte'

  const {
    title,
    code,
    hint,
    onclose
  }: { title: string; code: string; hint: string; onclose: () => void } = $props()
</script>

<Dialog {title} wide {onclose}>
  <div class="row code">
    <QrCode {code} label={title} rems={13} />
    <output class="grow" aria-label={t('lanes.code')}>{code}</output>
  </div>
  <Notice tone="info" title={hint} />
  <div class="row">
    <Button kind="primary" shortcut="F8" onclick={onclose}>{t('common.done')}</Button>
  </div>
</Dialog>

<style>
  .code {
    flex: none;
    gap: var(--space-4);
  }

  output {
    font-size: var(--text-l);
    font-variant-numeric: tabular-nums slashed-zero;
    font-weight: 560;
    letter-spacing: 0.05em;
    line-height: 1.7;
    user-select: all;
  }
</style>
