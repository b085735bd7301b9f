<!-- @component Prints on the receipt printer or, where none takes the job, by the system's dialog. -->
<script lang="ts">
  import { Printer, Tag } from '@lucide/svelte'
  import type { PrintJob } from '../../../shared/printout.ts'
  import { finishPrinting } from '../../station/printing.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from './Button.svelte'

  interface Props {
    job: () => Promise<PrintJob | undefined>
    /** For a shelf's label, or a patient's. */
    isLabel?: boolean
    text?: string
  }

  const { job, isLabel, text }: Props = $props()
</script>

<Button icon={isLabel ? Tag : Printer} shortcut="F5" onclick={() => finishPrinting(job())}>
  {text ?? t(isLabel ? 'common.label' : 'common.print')}
</Button>
