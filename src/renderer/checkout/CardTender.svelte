<script lang="ts">
  import { card } from '../../core/index.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Form from '../ui/Form.svelte'
  import { home } from '../ui/front.ts'
  import IdField from '../ui/IdField.svelte'
  import Notice from '../ui/Notice.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import type { Till } from './till.svelte.ts'
  import { cardText } from './wording.ts'

  const { till }: { till: Till } = $props()
  const submission = new Submission()
  let number = $state('')

  async function pay(): Promise<void> {
    const tender = {
      kind: 'card',
      ...(till.swipe ? { swipeId: till.swipe.id } : { number })
    } as const
    till.finish(await submission.send('basket.pay', { basketId: till.basket.id, tender }))
  }
</script>

<p class="small soft">{t('checkout.cardHint')}</p>
<Form {submission} onsubmit={pay}>
  {#if till.swipe}
    <Notice tone="good" title={cardText(till.swipe.card)} />
  {:else}
    <IdField
      name="number"
      label={t('verdict.name-card')}
      inputmode="numeric"
      schemeOf={() => card}
      large={false}
      optional
      first
      bind:value={number}
    />
  {/if}
  {#snippet actions()}
    <Button
      shortcut="Escape"
      onclick={() => {
        till.stopTendering()
      }}
    >
      {t('common.back')}
    </Button>
    <Button kind="primary" type="submit" class="grow" {@attach till.swipe && home}>
      {t('checkout.recordCard')}
    </Button>
  {/snippet}
</Form>
