<script lang="ts">
  import { query } from '../../station/query.svelte.ts'
  import Paper from '../../ui/layout/Paper.svelte'

  const { id }: { id: string } = $props()
  const paper = query('sales.paper', () => ({ id }))
</script>

{#if paper.value}<Paper printout={paper.value} />{/if}
