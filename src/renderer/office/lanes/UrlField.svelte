<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Field from '../../ui/fields/Field.svelte'

  let { url = $bindable(), first }: { url: string; first?: boolean } = $props()
</script>

<Field
  name="url"
  type="password"
  label={t('lanes.url')}
  hint={t('lanes.urlHint')}
  maxlength={1000}
  {first}
  bind:value={url}
/>
