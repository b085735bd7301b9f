<script lang="ts">
  import { LIMITS } from '../../shared/limits.ts'
  import { newKey } from '../station/link.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import { amountIn } from '../ui/amounts.ts'
  import Button from '../ui/Button.svelte'
  import Dialog from '../ui/Dialog.svelte'
  import Field from '../ui/Field.svelte'
  import Form from '../ui/Form.svelte'
  import MoneyField from '../ui/MoneyField.svelte'
  import { Submission } from '../ui/submission.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till, barcode, onclose }: { till: Till; barcode: string; onclose: () => void } = $props()
  const submission = new Submission()
  let name = $state('')
  let price = $state('')

  async function save(): Promise<void> {
    const item = { key: submission.key, barcode, name, price: amountIn(price) }
    if (!(await submission.send('products.add', item))) return
    await till.scan(newKey(), barcode)
    onclose()
  }
</script>

<Dialog title={t('checkout.addItem')} {onclose}>
  <p class="figure soft">{barcode}</p>
  <Form {submission} onsubmit={save}>
    <Field name="name" label={t('common.name')} maxlength={LIMITS.name} first bind:value={name} />
    <MoneyField name="price" label={t('checkout.price')} bind:value={price} />
    {#snippet actions()}
      <Button kind="primary" type="submit">{t('checkout.saveItem')}</Button>
    {/snippet}
  </Form>
</Dialog>
