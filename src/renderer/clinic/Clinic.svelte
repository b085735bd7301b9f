<script lang="ts">
  import { Users } from '@lucide/svelte'
  import type { Patient } from '../../shared/contract/clinic.ts'
  import { formatDate, today, yearsBetween } from '../../shared/dates.ts'
  import { patientIdScheme } from '../../shared/id-kinds.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { query } from '../station/query.svelte.ts'
  import { request } from '../station/request.ts'
  import { t } from '../station/station.svelte.ts'
  import Entry from '../ui/Entry.svelte'
  import List from '../ui/List.svelte'
  import { numberText } from '../ui/number-text.ts'
  import Page from '../ui/Page.svelte'
  import SearchBox from '../ui/SearchBox.svelte'
  import SearchVerdict from '../ui/SearchVerdict.svelte'
  import Split from '../ui/Split.svelte'
  import { draft } from './draft.svelte.ts'
  import PatientForm from './PatientForm.svelte'

  let search = $state('')
  let savedId = $state<string>()
  const patients = query('patients.search', () => ({ query: search }))

  /** A card on file brings its patient up. Any other starts a registration, and is judged there. */
  async function scanned({ text }: { text: string }): Promise<void> {
    const scheme = patientIdScheme(text)
    const found = scheme.isValid(text)
      ? await request('patients.search', { query: text.slice(0, LIMITS.name) })
      : []
    if (found?.length) search = scheme.format(text)
    else draft.idNumber = scheme.format(text)
  }

  function showSaved({ id }: Patient): void {
    savedId = id
    search = ''
  }

  function detailsOf({ ids, birthDate, phone }: Patient): string[] {
    const age = t('clinic.age', { years: yearsBetween(birthDate, today()) })
    const numbers = ids.map(({ kind, value }) => numberText(kind, value))
    return [numbers.join(' · '), [formatDate(birthDate), age, phone].filter(Boolean).join(' · ')]
  }
</script>

<Page title={t('frame.clinic')} takers={{ code: scanned }}>
  <Split>
    <PatientForm onsaved={showSaved} />
    <div class="stack">
      <SearchBox label={t('clinic.search')} bind:value={search} />
      <SearchVerdict text={search} schemeOf={patientIdScheme} />
      <List
        label={t('clinic.patients')}
        items={patients.value}
        isFiltered={search !== ''}
        empty={{ icon: Users, title: t('clinic.noPatients'), hint: t('clinic.noPatientsHint') }}
      >
        {#snippet entry(patient)}
          <Entry
            title={patient.name}
            details={detailsOf(patient)}
            current={patient.id === savedId}
          />
        {/snippet}
      </List>
    </div>
  </Split>
</Page>
