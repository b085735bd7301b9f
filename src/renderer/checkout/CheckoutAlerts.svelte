<script lang="ts">
  import { issuesIn } from '../../shared/checkout/fiscal/setup.ts'
  import { station } from '../station/station.svelte.ts'
  import ClockAlert from './ClockAlert.svelte'
  import FiscalAlert from './fiscal/FiscalAlert.svelte'
</script>

<ClockAlert />
{#if issuesIn(station.settings)}<FiscalAlert />{/if}
