<script lang="ts">
  let { label, checked = $bindable() }: { label: string; checked: boolean } = $props()
</script>

<label class="row">
  <input type="checkbox" bind:checked />
  {label}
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
</style>
