<script lang="ts">
  import { formatDate } from '../../../shared/dates.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Badge from '../../ui/feedback/Badge.svelte'

  const { productId }: { productId: string } = $props()

  const offers = query('offers.on', () => ({ productId }))
</script>

{#each offers.value ?? [] as { id, name, through } (id)}
  <p>
    <Badge
      tone="good"
      text={through ? t('offers.until', { name, day: formatDate(through) }) : name}
    />
  </p>
{/each}
