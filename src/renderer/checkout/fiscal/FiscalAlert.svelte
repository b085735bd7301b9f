<!-- @component What a shop must hear of before it costs a fine: a rejection, a deadline, a certificate that is running out. -->
<script lang="ts">
  import { refusalText } from '../../../shared/messages/wording.ts'
  import { query } from '../../station/query.svelte.ts'
  import { voice } from '../../station/station.svelte.ts'
  import Notice from '../../ui/feedback/Notice.svelte'

  const alert = query('fiscal.alert', () => ({}))
</script>

{#if alert.value}<Notice tone="warn" title={refusalText(voice(), alert.value)} banner />{/if}
