<!-- @component A small file that belongs to a form, such as a certificate. -->
<script lang="ts">
  import { FileCheck, FolderOpen } from '@lucide/svelte'
  import Button from '../controls/Button.svelte'
  const {
    label,
    accept,
    isChosen,
    onchosen
  }: { label: string; accept: string; isChosen: boolean; onchosen: (file: File) => unknown } =
    $props()

  let picker = $state<HTMLInputElement>()
  let name = $state('')

  function take(): void {
    const file = picker?.files?.[0]
    name = file?.name ?? name
    if (file) onchosen(file)
  }
</script>

<div class="row">
  <Button icon={isChosen ? FileCheck : FolderOpen} onclick={() => picker?.click()}>{label}…</Button>
  <span class="small soft">{name}</span>
  <input type="file" hidden data-optional="true" {accept} bind:this={picker} onchange={take} />
</div>

<style>
  div {
    margin-bottom: var(--space-4);
  }
</style>
