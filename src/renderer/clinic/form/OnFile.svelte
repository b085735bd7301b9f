<!-- @component Says at once that a new patient's number is on file, before the rest is typed in vain. -->
<script lang="ts">
  import { isSameId, type PatientId } from '../../../shared/clinic/ids.ts'
  import { query } from '../../station/query.svelte.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'

  const { id, onfound }: { id: PatientId; onfound: (patientId: string) => unknown } = $props()
  const found = query('patients.search', () => ({ query: id.value }))
  const owner = $derived(found.value?.find(({ ids }) => ids.some((each) => isSameId(each, id))))
</script>

{#if owner}
  <Notice tone="warn" title={t('clinic.alreadyOnFile')} detail={owner.name} />
  <Button shortcut="F5" onclick={() => onfound(owner.id)}>{t('clinic.openRecord')}</Button>
{/if}
