<!-- @component What is still owed to the authority. With nothing owed, it shows nothing. -->
<script lang="ts">
  import { Send } from '@lucide/svelte'
  import type { Gap } from '../../../../shared/checkout/fiscal/note.ts'
  import { refusalText } from '../../../../shared/messages/wording.ts'
  import { query } from '../../../station/query.svelte.ts'
  import { change } from '../../../station/request.ts'
  import { station, t, voice } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'
  import Notice from '../../../ui/feedback/Notice.svelte'
  import SimulatedNotice from './SimulatedNotice.svelte'

  const { onvoid }: { onvoid: (gap: Gap) => void } = $props()
  const status = query('fiscal.status', () => ({}))
  let isBusy = $state(false)

  async function send(name: 'fiscal.sendNow' | 'fiscal.resend'): Promise<void> {
    isBusy = true
    await change(name, {})
    isBusy = false
  }
</script>

{#if station.isDemo}<SimulatedNotice />{/if}
{#if status.value}
  {@const { waiting, rejected, trouble, gaps } = status.value}
  {#if waiting > 0 || rejected > 1 || trouble}
    <div class="row">
      <p class="grow" role="status">
        {#if waiting > 0 || trouble}<strong>{t('fiscal.waiting', { count: waiting })}.</strong>{/if}
        {trouble ? refusalText(voice(), trouble) : ''}
      </p>
      {#if rejected > 1}<Button disabled={isBusy} onclick={() => send('fiscal.resend')}>
          {t('fiscal.resendAll')}
        </Button>{/if}
      {#if waiting > 0}<Button
          icon={Send}
          shortcut="F6"
          disabled={isBusy}
          onclick={() => send('fiscal.sendNow')}
        >
          {t('fiscal.sendNow')}
        </Button>{/if}
    </div>
  {/if}
  {#if gaps[0]}
    {@const gap = gaps[0]}
    <Notice
      tone="warn"
      title={t('fiscal.gap', {
        series: gap.series,
        first: String(gap.first),
        last: String(gap.last)
      })}
    >
      <Button onclick={() => onvoid(gap)}>{t('fiscal.see')}</Button>
    </Notice>
  {/if}
{/if}
