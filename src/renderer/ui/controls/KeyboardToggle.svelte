<script lang="ts">
  import { Keyboard, KeyboardOff } from '@lucide/svelte'
  import { t } from '../../station/station.svelte.ts'
  import Button from './Button.svelte'
  import { onScreen } from './typing.svelte.ts'
</script>

<Button
  kind="quiet"
  icon={onScreen.hasKeyboard ? KeyboardOff : Keyboard}
  tabindex={-1}
  aria-label={t('common.keyboard')}
  aria-pressed={onScreen.hasKeyboard}
  onclick={() => (onScreen.hasKeyboard = !onScreen.hasKeyboard)}
/>
