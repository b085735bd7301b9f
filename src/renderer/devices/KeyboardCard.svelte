<script lang="ts">
  import { Keyboard } from '@lucide/svelte'
  import type { LastReading } from '../../shared/devices/devices.ts'
  import { t } from '../station/station.svelte.ts'
  import Card from './Card.svelte'
  import ReadingTest from './ReadingTest.svelte'

  const { last }: { last: LastReading | undefined } = $props()
</script>

<Card
  icon={Keyboard}
  title={t('devices.keyboard')}
  detail={t('devices.keyboardHint')}
  badge={{ tone: 'good', text: t('device.online') }}
>
  <ReadingTest {last} />
</Card>
