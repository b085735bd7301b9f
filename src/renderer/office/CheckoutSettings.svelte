<script lang="ts">
  import { isLabelLayout } from '../../core/codes/scale-label.ts'
  import { pixKey } from '../../core/index.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { ROUNDINGS } from '../../shared/money.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Field from '../ui/Field.svelte'
  import { unless, type Remark } from '../ui/field.ts'
  import { pixKeyRemark } from '../ui/pix-key-remark.ts'
  import RateField from '../ui/RateField.svelte'
  import Select from '../ui/Select.svelte'
  import Toggle from '../ui/Toggle.svelte'
  import { layoutsIn, type SettingsDraft } from './settings-draft.ts'

  let { draft = $bindable() }: { draft: SettingsDraft } = $props()

  /** The key on file may be one that today's rules refuse. It is flagged, and keeps no other setting from being saved. */
  function judgeKey(text: string, isSettled: boolean): Remark | undefined {
    if (text !== station.settings.pixKey)
      return pixKeyRemark(text, isSettled, (key) => (draft.pixKey = key))
    const fails = pixKey.check(text).status === 'invalid'
    return fails ? { tone: 'warn', text: t('recheck.failsHint') } : undefined
  }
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
      judge={judgeKey}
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
{#if draft.country === 'BR'}
  <Toggle label={t('office.rechecksCustomer')} bind:checked={draft.rechecksCustomer} />
{/if}
