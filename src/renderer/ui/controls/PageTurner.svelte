<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte'
  import { t } from '../../station/station.svelte.ts'
  import Button from './Button.svelte'

  interface Props {
    hasPrevious: boolean
    hasNext: boolean
    onturn: (step: 1 | -1) => unknown
    previous?: string
    next?: string
  }

  const { hasPrevious, hasNext, onturn, previous, next }: Props = $props()
</script>

{#if hasPrevious || hasNext}
  <div class="row">
    <Button icon={ChevronLeft} shortcut="PageUp" disabled={!hasPrevious} onclick={() => onturn(-1)}>
      {previous ?? t('common.previous')}
    </Button>
    <Button icon={ChevronRight} shortcut="PageDown" disabled={!hasNext} onclick={() => onturn(1)}>
      {next ?? t('common.next')}
    </Button>
  </div>
{/if}
