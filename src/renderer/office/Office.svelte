<script lang="ts">
  import Files from '../files/Files.svelte'
  import Safety from '../safety/Safety.svelte'
  import { t } from '../station/station.svelte.ts'
  import Page from '../ui/Page.svelte'
  import AuditLog from './AuditLog.svelte'
  import Settings from './Settings.svelte'
  import Staff from './Staff.svelte'

  const VIEWS = { settings: Settings, staff: Staff, files: Files, safety: Safety, audit: AuditLog }
  const TABS = Object.keys(VIEWS) as (keyof typeof VIEWS)[]
  let tab = $state<keyof typeof VIEWS>('settings')
  const View = $derived(VIEWS[tab])
</script>

<Page title={t('frame.office')} tabs={TABS} nameOf={(each) => t(`office.${each}`)} bind:tab>
  <View />
</Page>
