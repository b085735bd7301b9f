<!-- @component Tells a mistyped number in a search from one that is simply not on file. -->
<script lang="ts">
  import type { SchemeOf } from '../../../shared/id-kinds.ts'
  import { faultText } from '../../../shared/messages/wording.ts'
  import { voice } from '../../station/station.svelte.ts'
  import Notice from '../feedback/Notice.svelte'

  const { text, schemeOf }: { text: string; schemeOf: SchemeOf } = $props()
  const verdict = $derived(schemeOf(text).check(text))
</script>

{#if verdict.status === 'invalid' && verdict.reason === 'check-digit'}
  <Notice tone="bad" title={faultText(voice(), verdict)} />
{/if}
