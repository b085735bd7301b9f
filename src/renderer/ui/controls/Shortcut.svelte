<script lang="ts">
  const { keys }: { keys: string } = $props()
</script>

<kbd aria-hidden="true">
  {keys
    .replace('Escape', 'Esc')
    .replace('Delete', 'Del')
    .replace('PageUp', 'PgUp')
    .replace('PageDown', 'PgDn')
    .replace('+', ' ')}
</kbd>
