<!-- @component The first step, which brings the Fiscal screen into being. -->
<script lang="ts">
  import { query } from '../../../station/query.svelte.ts'
  import IssuerForm from './IssuerForm.svelte'

  const { onclose }: { onclose: () => void } = $props()
  const setup = query('fiscal.setup', () => ({}))
</script>

{#if setup.value}<IssuerForm issuer={setup.value.issuer} {onclose} />{/if}
