<script lang="ts">
  interface Props {
    label: string
    checked: boolean
    hint?: string
    disabled?: boolean
  }

  let { label, checked = $bindable(), hint, disabled }: Props = $props()
</script>

<label class="row">
  <input type="checkbox" {disabled} bind:checked />
  <span>
    {label}{#if hint}<span class="small soft">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    gap: var(--space-3);
    min-height: var(--target);
    cursor: pointer;
  }

  input {
    flex: none;
    width: 1.25rem;
    height: 1.25rem;
  }

  .soft {
    display: block;
  }
</style>
