<script lang="ts">
  import { COUNTRY_CODES, type CountryCode } from '../../shared/country.ts'
  import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../shared/language.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { request } from '../station/request.ts'
  import { station, t, updateStation } from '../station/station.svelte.ts'
  import Button from '../ui/Button.svelte'
  import Choice from '../ui/Choice.svelte'
  import Field from '../ui/Field.svelte'
  import Form from '../ui/Form.svelte'
  import { Submission } from '../ui/submission.svelte.ts'

  const submission = new Submission()
  const language = $derived(station.settings.language)
  const regions = $derived(new Intl.DisplayNames(language, { type: 'region' }))
  let businessName = $state('')
  let country = $state<CountryCode>('BR')

  async function speak(language: Language): Promise<void> {
    updateStation(await request('station.setLanguage', { language }))
  }

  async function finish(): Promise<void> {
    updateStation(await submission.send('station.setUp', { businessName, country, language }))
  }
</script>

<p class="soft">{t('setup.hint')}</p>
<Form {submission} onsubmit={finish}>
  <Choice
    label={t('frame.language')}
    value={language}
    options={LANGUAGES}
    nameOf={(each) => LANGUAGE_NAMES[each]}
    onchange={speak}
  />
  <Field
    name="businessName"
    label={t('setup.businessName')}
    maxlength={LIMITS.name}
    first
    bind:value={businessName}
  />
  <Choice
    label={t('setup.country')}
    options={COUNTRY_CODES}
    nameOf={(code) => regions.of(code) ?? code}
    bind:value={country}
  />
  {#snippet actions()}
    <Button kind="primary" type="submit" large class="grow">{t('setup.finish')}</Button>
  {/snippet}
</Form>
