<script lang="ts">
  import { Plug, Unplug } from '@lucide/svelte'
  import { query } from '../../../station/query.svelte.ts'
  import { change } from '../../../station/request.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Button from '../../../ui/controls/Button.svelte'

  const isDown = query('fiscal.simulate', () => ({}))
</script>

<div class="row">
  <p class="grow soft">{t('fiscal.simulated')}</p>
  <Button
    kind="quiet"
    icon={isDown.value ? Plug : Unplug}
    onclick={() => change('fiscal.simulate', { isDown: !isDown.value })}
  >
    {t(isDown.value ? 'fiscal.bringBack' : 'fiscal.takeDown')}
  </Button>
</div>
