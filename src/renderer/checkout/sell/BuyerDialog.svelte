<!-- @component Who a large sale was made to, which its receipt needs for the buyer to claim the tax. -->
<script lang="ts">
  import { COUNTRIES } from '../../../shared/country.ts'
  import { LIMITS } from '../../../shared/limits.ts'
  import { money, station, t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Field from '../../ui/fields/Field.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import type { Till } from './till.svelte.ts'

  const { till, onclose }: { till: Till; onclose: () => void } = $props()
  const submission = new Submission()
  const above = $derived(money(COUNTRIES[station.settings.country].namesBuyerAbove ?? 0))
  let name = $state('')
  let contact = $state('')

  async function save(buyer: string): Promise<void> {
    if (!till.show(await submission.send('basket.setBuyer', { buyer }))) return
    if (till.isHeldUp) till.startTendering()
    else onclose()
  }
</script>

<FormDialog
  title={t('checkout.buyer')}
  action={t('checkout.apply')}
  {submission}
  onsubmit={() => save(`${name.trim()}, ${contact.trim()}`)}
  {onclose}
>
  <Field
    label={t('common.name')}
    hint={t('checkout.buyerHint', { above })}
    maxlength={LIMITS.name}
    first
    bind:value={name}
  />
  <Field
    label={t('checkout.buyerContact')}
    hint={t('checkout.buyerContactHint')}
    maxlength={LIMITS.name}
    bind:value={contact}
  />
  {#snippet otherActions()}
    <Button shortcut="F2" onclick={() => save('')}>{t('checkout.noBuyer')}</Button>
  {/snippet}
</FormDialog>
