<script lang="ts">
  import { MonitorSmartphone } from '@lucide/svelte'
  import { probableKindOf } from '../../shared/clinic/id-kind.ts'
  import { ID_SCHEMES } from '../../shared/clinic/ids.ts'
  import { KeptDraft } from '../station/draft.svelte.ts'
  import { request } from '../station/request.ts'
  import { asSearch } from '../station/scans.ts'
  import { sound } from '../station/sounds.ts'
  import { station, t, updateStation } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Page from '../ui/Page.svelte'
  import { Desk } from './desk.svelte.ts'
  import { blankDraft } from './draft.ts'
  import PatientForm from './form/PatientForm.svelte'
  import Patients from './Patients.svelte'
  import Queue from './queue/Queue.svelte'

  const TABS = ['patients', 'queue'] as const
  let tab = $state<(typeof TABS)[number]>('patients')
  const desk = new Desk(new KeptDraft('patient', blankDraft))

  async function scanned({ text }: { text: string }): Promise<void> {
    const kind = probableKindOf(text, station.settings.country)
    tab = 'patients'
    desk.search = desk.scanned = asSearch(kind ? ID_SCHEMES[kind].format(text) : text)
    const [patient, ...others] = (await request('patients.search', { query: desk.search })) ?? []
    await desk.open(others.length === 0 ? patient?.id : undefined)
    sound(patient ? 'accepted' : kind && !ID_SCHEMES[kind].isValid(text) ? 'mistyped' : 'unknown')
  }

  async function facePatients(): Promise<void> {
    updateStation(await request('selfService.start', {}))
  }
</script>

<Page
  title={t('frame.clinic')}
  tabs={TABS}
  nameOf={(each) => t(`clinic.${each}`)}
  bind:tab
  takers={{ code: scanned }}
>
  {#snippet actions()}
    <Button kind="quiet" icon={MonitorSmartphone} shortcut="Alt+S" onclick={facePatients}>
      {t('self.title')}
    </Button>
  {/snippet}
  {#if tab === 'queue'}
    <Queue />
  {:else if desk.draft.fields.mode}
    <PatientForm {desk} />
  {:else if desk.draft.isLoaded}
    <Patients {desk} />
  {/if}
</Page>
