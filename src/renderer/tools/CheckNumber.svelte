<script lang="ts">
  import { Calculator, SearchX } from '@lucide/svelte'
  import { identify, schemes, type SchemeId } from '../../core/index.ts'
  import { schemeName } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import EmptyState from '../ui/feedback/EmptyState.svelte'
  import { STATUS_TONES, TONE_ICONS } from '../ui/feedback/tone.ts'
  import Field from '../ui/fields/Field.svelte'
  import QuestionAndAnswer from '../ui/layout/QuestionAndAnswer.svelte'
  import Calculation from './Calculation.svelte'
  import SchemeSelect from './SchemeSelect.svelte'

  let { text = $bindable() }: { text: string } = $props()
  let chosen = $state<SchemeId | 'any'>('any')
  const candidates = $derived(identify(text))
  const id = $derived(chosen === 'any' ? candidates[0]?.scheme : chosen)
  const others = $derived(candidates.filter(({ scheme }) => scheme !== id))
</script>

<QuestionAndAnswer>
  {#snippet question()}
    <div class="wide">
      <Field
        label={t('tools.number')}
        hint={t('tools.nothingKept')}
        large
        first
        bind:value={text}
      />
    </div>
    <SchemeSelect orAny bind:value={chosen} />
  {/snippet}
  {#if text.trim() === ''}
    <EmptyState icon={Calculator} title={t('tools.checkTitle')} hint={t('tools.checkHint')} />
  {:else if !id}
    <EmptyState icon={SearchX} title={t('tools.unrecognised')} hint={t('tools.unrecognisedHint')} />
  {:else}
    <Calculation {...schemes[id].explain(text)} {text} />
    {#if others.length > 0}
      <div class="row wraps">
        <span class="soft">{t('tools.otherKinds')}</span>
        {#each others as { scheme, status } (scheme)}
          <Button icon={TONE_ICONS[STATUS_TONES[status]]} onclick={() => (chosen = scheme)}>
            {schemeName(voice(), scheme)}: {t(`tools.${status}`)}
          </Button>
        {/each}
      </div>
    {/if}
  {/if}
</QuestionAndAnswer>
