<script lang="ts">
  import { taxIdScheme } from '../../../shared/id-kinds.ts'
  import { ask } from '../../station/link.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import TaxIdField from '../../ui/fields/TaxIdField.svelte'
  import type { Till } from './till.svelte.ts'

  const { till, onclose }: { till: Till; onclose: () => void } = $props()
  const submission = new Submission()
  const known = $derived(till.basket.customer ?? '')
  let number = $derived(taxIdScheme(known).format(known))

  async function onsubmit(): Promise<boolean> {
    return till.show(await submission.send('basket.setCustomer', { number }))
  }
</script>

<FormDialog
  title={t('checkout.customer')}
  action={t('checkout.apply')}
  keypad
  {submission}
  {onsubmit}
  {onclose}
>
  <TaxIdField
    name="number"
    hint={t('checkout.customerHint')}
    optional
    first
    onmistyped={() => ask('shifts.countTypo', {})}
    bind:value={number}
  />
</FormDialog>
