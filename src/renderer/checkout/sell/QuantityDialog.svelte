<script lang="ts">
  import type { Line } from '../../../shared/checkout/basket.ts'
  import { typedQuantity } from '../../../shared/checkout/quantity.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import QuantityField from '../QuantityField.svelte'
  import type { Till } from './till.svelte.ts'

  const { till, line, onclose }: { till: Till; line: Line; onclose: () => void } = $props()
  const submission = new Submission()
  let quantity = $derived(typedQuantity(line.quantity, line.unit, station.settings.country))

  async function onsubmit(): Promise<boolean> {
    return till.show(await submission.send('basket.change', { lineIds: [line.id], quantity }))
  }
</script>

<FormDialog title={line.name} action={t('checkout.apply')} keypad {submission} {onsubmit} {onclose}>
  <QuantityField
    label={t('checkout.quantity')}
    unit={line.unit}
    large
    first
    bind:value={quantity}
  />
  <p class="small soft">{t('checkout.timesHint')}</p>
</FormDialog>
