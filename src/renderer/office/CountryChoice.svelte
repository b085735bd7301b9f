<script lang="ts">
  import { COUNTRY_CODES, type CountryCode } from '../../shared/country.ts'
  import { countryName } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Choice from '../ui/fields/Choice.svelte'

  let { value = $bindable() }: { value: CountryCode } = $props()
</script>

<Choice
  label={t('setting.country')}
  options={COUNTRY_CODES}
  nameOf={(code) => countryName(voice(), code)}
  bind:value
/>
