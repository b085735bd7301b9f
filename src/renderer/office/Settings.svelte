<script lang="ts">
  import { Maximize } from '@lucide/svelte'
  import type { CountryCode } from '../../shared/country.ts'
  import { LANGUAGE_NAMES, LANGUAGES } from '../../shared/language.ts'
  import { LIMITS } from '../../shared/limits.ts'
  import { movedTo } from '../../shared/office/settings.ts'
  import type { SetUp } from '../desk.ts'
  import { DESK_SCREENS, desksTurnedOn } from '../desks.ts'
  import { request } from '../station/request.ts'
  import { station, t, updateStation } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import { toast } from '../ui/feedback/toast.svelte.ts'
  import Choice from '../ui/fields/Choice.svelte'
  import Field from '../ui/fields/Field.svelte'
  import Form from '../ui/fields/Form.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import Toggle from '../ui/fields/Toggle.svelte'
  import AtLogin from './AtLogin.svelte'
  import CountryChoice from './CountryChoice.svelte'
  import DeskChoice from './DeskChoice.svelte'
  import DisplayChoice from './DisplayChoice.svelte'
  import MoreStations from './lanes/MoreStations.svelte'

  const submission = new Submission()
  let opened = $state.snapshot(station.settings)
  let setUp = $state.raw<SetUp>()
  const setUps = $derived([
    ...(station.shop || station.isDemo ? [] : [{ name: t('lanes.more'), Dialog: MoreStations }]),
    ...desksTurnedOn().flatMap((desk) => desk.setUps?.() ?? [])
  ])
  let draft = $state({ ...station.settings, desks: [...station.settings.desks] })

  function moveTo(country: CountryCode): void {
    draft = movedTo(country, draft)
  }

  async function save(): Promise<void> {
    const state = await submission.send('station.saveSettings', { settings: draft, opened })
    updateStation(state)
    if (!state) return
    opened = $state.snapshot(draft)
    toast('good', t('office.saved'))
  }

  async function enterKiosk(): Promise<void> {
    updateStation(await request('station.setKiosk', { isKiosk: true }))
  }
</script>

<div class="panel padded scrolls">
  <Form {submission} onsubmit={save}>
    <div class="sections">
      <section>
        <h2>{t('office.station')}</h2>
        <Field
          name="businessName"
          label={t('setting.businessName')}
          maxlength={LIMITS.name}
          first
          bind:value={draft.businessName}
        />
        <Field
          name="address"
          label={t('setting.address')}
          maxlength={LIMITS.name}
          optional
          bind:value={draft.address}
        />
        <CountryChoice bind:value={() => draft.country, moveTo} />
        {#if draft.country !== station.settings.country}
          <div class="warning"><Notice tone="warn" title={t('office.notConverted')} /></div>
        {/if}
        <Choice
          label={t('setting.language')}
          options={LANGUAGES}
          nameOf={(each) => LANGUAGE_NAMES[each]}
          bind:value={draft.language}
        />
        <DeskChoice bind:desks={draft.desks} />
        <DisplayChoice desks={draft.desks} bind:value={draft.display} />
        <Toggle label={t('setting.sounds')} bind:checked={draft.sounds} />
        <AtLogin />
      </section>
      {#each draft.desks as desk (desk + draft.country)}
        {@const { Settings } = DESK_SCREENS[desk]}
        {#if Settings}
          <section>
            <Settings settings={draft} onchange={(part) => Object.assign(draft, part)} />
          </section>
        {/if}
      {/each}
    </div>
    {#snippet actions()}
      <Button kind="primary" type="submit" shortcut="F8">{t('common.save')}</Button>
      {#if !station.isKiosk}<Button icon={Maximize} onclick={enterKiosk}>
          {t('office.enterKiosk')}
        </Button>{/if}
      {#each setUps as each (each.name)}<Button kind="quiet" onclick={() => (setUp = each)}>
          {each.name}
        </Button>{/each}
    {/snippet}
  </Form>
</div>

{#if setUp}<setUp.Dialog onclose={() => (setUp = undefined)} />{/if}

<style>
  .sections {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-6);
  }

  h2,
  .warning {
    margin-bottom: var(--space-3);
  }
</style>
