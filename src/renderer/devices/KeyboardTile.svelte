<script lang="ts">
  import { Keyboard } from '@lucide/svelte'
  import type { LastReading } from '../../shared/devices/devices.ts'
  import { t } from '../station/station.svelte.ts'
  import ReadingTest from './ReadingTest.svelte'
  import Tile from './Tile.svelte'

  const { last }: { last: LastReading | undefined } = $props()
</script>

<Tile
  icon={Keyboard}
  title={t('devices.keyboard')}
  detail={t('devices.keyboardHint')}
  badge={{ tone: 'good', text: t('device.online') }}
>
  <ReadingTest {last} />
</Tile>
