<script lang="ts">
  import { Languages } from '@lucide/svelte'
  import { LANGUAGE_NAMES, LANGUAGES, type Language } from '../../../shared/language.ts'
  import { request } from '../../station/request.ts'
  import { station, t, updateStation } from '../../station/station.svelte.ts'

  async function choose(language: Language): Promise<void> {
    updateStation(await request('station.setLanguage', { language }))
  }
</script>

<label class="row">
  <Languages />
  <select
    aria-label={t('setting.language')}
    bind:value={() => station.settings.language, (language) => void choose(language)}
  >
    {#each LANGUAGES as language (language)}
      <option value={language} lang={language}>{LANGUAGE_NAMES[language]}</option>
    {/each}
  </select>
</label>

<style>
  label {
    flex: none;
    gap: var(--space-1);
  }

  select {
    height: var(--target);
    border: 0;
    border-radius: var(--radius);
    outline-offset: -3px;
    background: var(--surface);
    field-sizing: content;
  }
</style>
