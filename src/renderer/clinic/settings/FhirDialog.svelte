<script lang="ts">
  import { query } from '../../station/query.svelte.ts'
  import FhirForm from './FhirForm.svelte'

  const { onclose }: { onclose: () => void } = $props()

  const status = query('fhir.status', () => ({}))
</script>

{#if status.value}<FhirForm status={status.value} {onclose} />{/if}
