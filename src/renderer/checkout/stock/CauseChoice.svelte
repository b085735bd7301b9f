<script lang="ts">
  import { WRITE_OFFS } from '../../../shared/checkout/calls/stock.ts'
  import { t } from '../../station/station.svelte.ts'
  import Choice from '../../ui/fields/Choice.svelte'
  import { focusHome } from '../../ui/focus.ts'

  let { value = $bindable() }: { value: (typeof WRITE_OFFS)[number] } = $props()
</script>

<Choice
  label={t('common.reason')}
  options={WRITE_OFFS}
  nameOf={(each) => t(`stock.${each}`)}
  ontap={focusHome}
  bind:value
/>
