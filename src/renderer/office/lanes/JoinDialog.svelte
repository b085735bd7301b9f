<script lang="ts">
  import { t } from '../../station/station.svelte.ts'
  import Field from '../../ui/fields/Field.svelte'
  import FormDialog from '../../ui/fields/FormDialog.svelte'
  import { Submission } from '../../ui/fields/submission.svelte.ts'
  import UrlField from './UrlField.svelte'

  const { onclose }: { onclose: () => void } = $props()
  const submission = new Submission()
  let code = $state('')
  let url = $state('')
  let needsUrl = $state(false)
  /** It holds only while the warning is on screen. */
  const setsDataAside = $derived(submission.refusal?.code === 'joinSetsAside')

  async function onsubmit(): Promise<unknown> {
    const isJoined = await submission.send('lanes.join', { code, url, setsDataAside })
    needsUrl ||= submission.refusal?.field === 'url'
    return isJoined
  }
</script>

<FormDialog
  title={t('lanes.join')}
  action={t(setsDataAside ? 'lanes.joinAnyway' : 'lanes.join')}
  isDangerous={setsDataAside}
  wide
  takers={{ code: ({ text }) => (code = text) }}
  {submission}
  {onsubmit}
  {onclose}
>
  <Field
    name="code"
    label={t('lanes.code')}
    hint={t('lanes.whereCode')}
    maxlength={1000}
    first
    bind:value={code}
  />
  {#if needsUrl}<UrlField first bind:url />{/if}
</FormDialog>
