<script lang="ts">
  import Files from '../files/Files.svelte'
  import Safety from '../safety/Safety.svelte'
  import { station, t } from '../station/station.svelte.ts'
  import Page from '../ui/Page.svelte'
  import AuditLog from './AuditLog.svelte'
  import Exceptions from './exceptions/Exceptions.svelte'
  import Settings from './Settings.svelte'
  import Staff from './Staff.svelte'

  const VIEWS = {
    settings: Settings,
    staff: Staff,
    files: Files,
    safety: Safety,
    audit: AuditLog,
    exceptions: Exceptions
  }
  const tabs = $derived(
    (Object.keys(VIEWS) as (keyof typeof VIEWS)[]).filter(
      (each) => each !== 'exceptions' || station.settings.desks.includes('checkout')
    )
  )
  let tab = $state<keyof typeof VIEWS>('settings')
  const View = $derived(VIEWS[tab])
</script>

<Page title={t('frame.office')} {tabs} nameOf={(each) => t(`office.${each}`)} bind:tab>
  <View />
</Page>
