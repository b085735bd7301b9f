<!-- @component Takes a supplier's NF-e as a delivery. -->
<script lang="ts">
  import { FileCode } from '@lucide/svelte'
  import type { Invoice } from '../../../../shared/checkout/fiscal/invoice.ts'
  import { request } from '../../../station/request.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'
  import { base64Of } from '../base64.ts'
  import InvoiceDialog from './InvoiceDialog.svelte'

  let picker = $state<HTMLInputElement>()
  let opened = $state.raw<{ invoice: Invoice; bytes: string }>()

  async function take({ currentTarget: box }: { currentTarget: HTMLInputElement }): Promise<void> {
    const [file] = box.files ?? []
    if (!file) return
    const bytes = await base64Of(file)
    // So that the same file can be chosen again.
    box.value = ''
    const invoice = await request('invoices.read', { bytes })
    opened = invoice && { invoice, bytes }
  }
</script>

<Button icon={FileCode} shortcut="F9" onclick={() => picker?.click()}>{t('invoice.open')}</Button>
<input type="file" hidden accept=".xml" bind:this={picker} onchange={take} />

{#if opened}<InvoiceDialog {...opened} onclose={() => (opened = undefined)} />{/if}
