<script lang="ts">
  import { ContactRound, UserPlus, Users } from '@lucide/svelte'
  import { kindOf, probableKindOf } from '../../shared/clinic/id-kind.ts'
  import { ID_SCHEMES, kindName } from '../../shared/clinic/ids.ts'
  import { faultText } from '../../shared/messages/wording.ts'
  import { query } from '../station/query.svelte.ts'
  import { station, t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import EmptyState from '../ui/EmptyState.svelte'
  import Finder from '../ui/Finder.svelte'
  import Notice from '../ui/Notice.svelte'
  import Split from '../ui/Split.svelte'
  import type { Desk } from './desk.svelte.ts'
  import { draftFrom } from './draft.ts'
  import NearPatients from './NearPatients.svelte'
  import PatientPanel from './PatientPanel.svelte'
  import { detailsOf } from './wording.ts'

  const { desk }: { desk: Desk } = $props()
  const patients = query('patients.search', () => ({ query: desk.search }))
  let currentId = $derived(desk.record?.id)

  /** A number may be half typed, or a phone. So it is judged only when nobody is found and the clerk says so. */
  let entered = $derived(desk.search === desk.scanned ? desk.search : '')
  const kind = $derived(patients.value?.length === 0 ? kindOf(desk.search) : undefined)
  const verdict = $derived(kind && ID_SCHEMES[kind].check(desk.search))
  const isProbable = $derived(probableKindOf(desk.search, station.settings.country) !== undefined)
  /** Even what is likelier a phone may be one slip from somebody's ID, and that is worth asking about. */
  const isMistyped = $derived(
    verdict?.status === 'invalid' && (entered === desk.search || verdict.reason === 'check-digit')
  )

  const register = (): void => desk.draft.reset(draftFrom(desk.search.trim()))

  async function enter(): Promise<void> {
    const found = (await patients.latest()) ?? []
    const patient =
      found.find(({ id }) => id === currentId) ?? (found.length === 1 ? found[0] : undefined)
    if (patient) await desk.open(patient.id)
    else if (found.length > 0) currentId = found[0]?.id
    else if (isProbable && verdict?.status === 'valid' && kind !== 'record') register()
    else entered = desk.search
  }
</script>

<Split>
  <Finder
    label={t('clinic.patients')}
    searchLabel={t('clinic.search')}
    items={patients.value}
    empty={{ icon: Users, title: t('clinic.noPatients'), hint: t('clinic.noPatientsHint') }}
    titleOf={({ name }) => name}
    {detailsOf}
    onpick={({ id }) => desk.open(id)}
    onenter={enter}
    bind:search={() => desk.search, (text) => ([desk.search, desk.record] = [text, undefined])}
    bind:currentId
  >
    {#snippet action()}
      <Button kind="primary" icon={UserPlus} shortcut="F2" onclick={register}>
        {t('clinic.new')}
      </Button>
    {/snippet}
    {#if kind && !isProbable}
      <Notice tone="info" title={t('clinic.noSuchNumber')} />
    {:else if kind && verdict?.status === 'invalid' && isMistyped}
      <Notice tone="bad" title={kindName(voice(), kind)} detail={faultText(voice(), verdict)} />
    {:else if kind && verdict?.status === 'valid'}
      <Notice
        tone="info"
        title={t('clinic.notOnFile', { kind: kindName(voice(), kind) })}
        detail={kind === 'record' ? undefined : t('clinic.notOnFileHint')}
      />
    {/if}
  </Finder>
  {#if desk.record}
    <PatientPanel {desk} record={desk.record} />
  {:else}
    <NearPatients
      sought={kind && isMistyped ? { kind, number: desk.search } : undefined}
      takesCaret={entered === desk.search}
      onfound={(id) => desk.turnTo(id)}
    >
      <EmptyState
        icon={ContactRound}
        title={t('clinic.noneOpen')}
        hint={t('clinic.noneOpenHint')}
      />
    </NearPatients>
  {/if}
</Split>
