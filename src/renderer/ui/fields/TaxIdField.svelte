<script lang="ts">
  import { cnpj } from '../../../core/index.ts'
  import { taxIdScheme } from '../../../shared/id-kinds.ts'
  import { t } from '../../station/station.svelte.ts'
  import type { FieldProps } from './field.ts'
  import IdField from './IdField.svelte'

  let { value = $bindable(), ...field }: Omit<FieldProps, 'label'> = $props()
</script>

<IdField
  label={t('common.document')}
  schemeOf={taxIdScheme}
  mayGrow={(text) => cnpj.checkTyping(text).status === 'incomplete'}
  {...field}
  bind:value
/>
