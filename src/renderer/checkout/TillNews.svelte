<script lang="ts">
  import { Plus } from '@lucide/svelte'
  import { faultText, refusalText } from '../../shared/messages/wording.ts'
  import { money, t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Notice from '../ui/Notice.svelte'
  import NewItem from './NewItem.svelte'
  import type { Till } from './till.svelte.ts'
  import { cardText } from './wording.ts'

  const { till }: { till: Till } = $props()
  const news = $derived(till.news)
  let newBarcode = $state<string>()
</script>

<!-- Keyed, so that the same refusal twice in a row is announced twice. -->
{#key news}
  {#if news?.outcome === 'mistyped'}
    <Notice
      tone="bad"
      title={t('checkout.mistyped', news)}
      detail={faultText(voice(), news.verdict)}
    />
  {:else if news?.outcome === 'unknown'}
    <Notice tone="warn" title={t('checkout.unknown', news)} detail={t('checkout.unknownHint')}>
      <Button icon={Plus} shortcut="F2" onclick={() => (newBarcode = news.code)}>
        {t('checkout.addItem')}
      </Button>
    </Notice>
  {:else if news?.outcome === 'refused'}
    <Notice tone="bad" title={refusalText(voice(), news.refusal)} />
  {:else if news?.outcome === 'bad-swipe'}
    <Notice tone="bad" title={t(`device.swipe-${news.reading.cause}`)} />
  {:else if news?.outcome === 'paid'}
    {@const { receiptNumber, total, tenders } = news.sale}
    {@const paidBy = tenders.map(({ kind, card }) =>
      card ? cardText(card) : t(`checkout.${kind}`)
    )}
    <Notice
      tone="good"
      title={t('checkout.saleSaved', { number: receiptNumber })}
      detail={[money(total), ...paidBy].join(' · ')}
    />
  {/if}
{/key}

{#if newBarcode}
  <NewItem {till} barcode={newBarcode} onclose={() => (newBarcode = undefined)} />
{/if}
