<script lang="ts">
  import { COUNTRIES } from '../../shared/country.ts'
  import type { Money } from '../../shared/money.ts'
  import { money, station, t } from '../station/station.svelte.ts'
  import { amountIn, typed } from '../ui/amounts.ts'
  import Button from '../ui/Button.svelte'
  import type { Remark } from '../ui/field.ts'
  import Form from '../ui/Form.svelte'
  import MoneyField from '../ui/MoneyField.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till }: { till: Till } = $props()
  const submission = new Submission()
  let given = $derived(typed(till.total))

  /** What a customer is likely to hand over: the total, rounded up to each banknote. */
  const likely = $derived(
    COUNTRIES[station.settings.country].notes
      .map((note) => (Math.floor(till.total / note) + 1) * note)
      .filter((amount, i, all) => all.indexOf(amount) === i)
      .sort((a, b) => a - b)
      .slice(0, 3)
  )

  function change(amount: Money): Remark | undefined {
    if (amount <= till.total) return undefined
    return { tone: 'good', text: `${t('checkout.change')} ${money(amount - till.total)}` }
  }

  async function pay(given: Money): Promise<void> {
    till.finish(
      await submission.send('basket.pay', {
        basketId: till.basket.id,
        tender: { kind: 'cash', given }
      })
    )
  }
</script>

<Form {submission} onsubmit={() => pay(amountIn(given))}>
  <MoneyField
    name="given"
    label={t('checkout.cashGiven')}
    large
    first
    remarkOn={change}
    bind:value={given}
  />
  <div class="row small">
    {#each likely as amount (amount)}
      <Button class="grow figure" onclick={() => pay(amount)}>{money(amount)}</Button>
    {/each}
  </div>
  {#snippet actions()}
    <Button
      shortcut="Escape"
      onclick={() => {
        till.stopTendering()
      }}
    >
      {t('common.back')}
    </Button>
    <Button kind="primary" type="submit" class="grow">{t('checkout.takeCash')}</Button>
  {/snippet}
</Form>
