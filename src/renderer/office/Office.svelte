<script lang="ts">
  import { said } from '../../shared/deed.ts'
  import { merged } from '../../shared/merged.ts'
  import type { OfficeTabs } from '../desk.ts'
  import { desksTurnedOn } from '../desks.ts'
  import Files from '../files/Files.svelte'
  import { station, t, words } from '../station/station.svelte.ts'
  import Page from '../ui/layout/Page.svelte'
  import AuditLog from './AuditLog.svelte'
  import Backups from './backups/Backups.svelte'
  import Stations from './lanes/Stations.svelte'
  import Settings from './Settings.svelte'
  import Staff from './Staff.svelte'

  const views: OfficeTabs = $derived({
    settings: Settings,
    staff: Staff,
    files: Files,
    safety: Backups,
    audit: AuditLog,
    ...merged(desksTurnedOn().map(({ officeTabs = {} }) => officeTabs)),
    ...(station.shop && { stations: Stations })
  })
  const tabs = $derived(Object.keys(views) as (keyof OfficeTabs)[])
  let tab = $state<keyof OfficeTabs>('settings')
  const View = $derived(views[tab])
</script>

<Page title={t('frame.office')} {tabs} nameOf={(each) => words(said(`office.${each}`))} bind:tab>
  <View />
</Page>
