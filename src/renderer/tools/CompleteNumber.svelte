<script lang="ts">
  import { ListPlus } from '@lucide/svelte'
  import { schemes, type SchemeId } from '../../core/index.ts'
  import { faultText } from '../../shared/messages/wording.ts'
  import { t, voice } from '../station/station.svelte.ts'
  import EmptyState from '../ui/feedback/EmptyState.svelte'
  import Notice from '../ui/feedback/Notice.svelte'
  import Field from '../ui/fields/Field.svelte'
  import QuestionAndAnswer from '../ui/layout/QuestionAndAnswer.svelte'
  import Calculation from './Calculation.svelte'
  import SchemeSelect from './SchemeSelect.svelte'

  let id = $state<SchemeId>('ean13')
  let body = $state('')
  const verdict = $derived(schemes[id].complete(body))
</script>

<QuestionAndAnswer>
  {#snippet question()}
    <div class="wide">
      <Field label={t('tools.body')} hint={t('tools.bodyHint')} large first bind:value={body} />
    </div>
    <SchemeSelect bind:value={id} />
  {/snippet}
  {#if body.trim() === ''}
    <EmptyState icon={ListPlus} title={t('tools.completeTitle')} hint={t('tools.completeHint')} />
  {:else if verdict.status === 'invalid'}
    <Notice tone="info" title={faultText(voice(), verdict)} />
  {:else}
    <Calculation {...schemes[id].explain(verdict.value)} text={verdict.value} />
  {/if}
</QuestionAndAnswer>
