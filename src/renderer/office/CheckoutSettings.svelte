<script lang="ts">
  import { isLabelLayout } from '../../core/codes/scale-label.ts'
  import { pixKeyOf } from '../../shared/checkout/pix-key.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { ROUNDINGS } from '../../shared/money.ts'
  import { t } from '../station/station.svelte.ts'
  import Field from '../ui/Field.svelte'
  import { unless } from '../ui/field.ts'
  import RateField from '../ui/RateField.svelte'
  import Select from '../ui/Select.svelte'
  import Toggle from '../ui/Toggle.svelte'
  import { layoutsIn, type SettingsDraft } from './settings-draft.ts'

  let { draft = $bindable() }: { draft: SettingsDraft } = $props()
</script>

<div class="columns">
  <RateField label={t('office.taxRate')} bind:value={draft.taxRate} />
  <RateField label={t('office.discountLimit')} bind:value={draft.discountLimit} />
</div>
<Field
  label={t('office.layouts')}
  hint={t('office.layoutsHint')}
  optional
  judge={unless((text) => layoutsIn(text).every(isLabelLayout), t('office.layoutsHint'))}
  bind:value={draft.labelLayouts}
/>
{#if draft.country === 'BR'}
  <div class="columns">
    <Field
      name="pixKey"
      label={t('office.pixKey')}
      maxlength={77}
      optional
      judge={unless(pixKeyOf, t('refusal.notAPixKey'))}
      bind:value={draft.pixKey}
    />
    <Field
      label={t('office.pixCity')}
      maxlength={LIMITS.name}
      optional={!draft.pixKey}
      bind:value={draft.pixCity}
    />
  </div>
{/if}
<Field
  label={t('office.footer')}
  maxlength={LIMITS.name}
  optional
  bind:value={draft.receiptFooter}
/>
<Select
  label={t('office.lineRounding')}
  options={ROUNDINGS}
  nameOf={(each) => t(`office.${each}`)}
  bind:value={draft.lineRounding}
/>
<div class="columns">
  <Toggle label={t(`office.roundsCash-${draft.country}`)} bind:checked={draft.roundsCash} />
  <Toggle label={t('office.printsEverySale')} bind:checked={draft.printsEverySale} />
</div>
