<script lang="ts">
  import { DESKS, type DeskName } from '../../shared/desks.ts'
  import { t } from '../station/station.svelte.ts'
  import Options from '../ui/fields/Options.svelte'

  let { desks = $bindable() }: { desks: DeskName[] } = $props()
</script>

<Options label={t('setting.desks')}>
  {#each DESKS as desk (desk)}
    <label>
      <!-- The last one stays, since a station needs a desk. -->
      <input
        type="checkbox"
        value={desk}
        disabled={desks.length === 1 && desks[0] === desk}
        bind:group={desks}
      />
      {t(`frame.${desk}`)}
    </label>
  {/each}
</Options>
