<!-- @component A number typed once more. Pasting would only copy the slip, so it takes keys alone. -->
<script lang="ts">
  import { t } from '../station/station.svelte.ts'
  import Field from './Field.svelte'
  import type { FieldProps } from './field.ts'
  import { toast } from './toast.svelte.ts'

  let { value = $bindable(), ...field }: FieldProps = $props()

  function refuse(event: Event): void {
    event.preventDefault()
    toast('warn', t('common.noPaste'))
  }
</script>

<Field large onpaste={refuse} ondrop={refuse} {...field} bind:value />
