<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import { amountIn } from '../../ui/fields/amounts.ts'
  import Form from '../../ui/fields/Form.svelte'
  import MoneyField from '../../ui/fields/MoneyField.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'

  const submission = new Submission()
  let float = $state('')
</script>

<Form
  {submission}
  onsubmit={() => submission.send('shifts.open', { key: submission.key, float: amountIn(float) })}
>
  <MoneyField
    name="float"
    label={t('shift.float')}
    hint={t('shift.floatHint')}
    large
    first
    bind:value={float}
  />
  {#snippet actions()}
    <Button kind="primary" type="submit" large class="grow">{t('shift.open')}</Button>
  {/snippet}
</Form>
