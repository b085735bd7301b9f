<!-- @component What to do about a rejection, and beneath that the authority's own words. -->
<script lang="ts">
  import { causeOf, type Rejection } from '../../../../shared/checkout/fiscal/note.ts'
  import { t } from '../../../station/station.svelte.ts'
  import Notice from '../../../ui/feedback/Notice.svelte'

  const { rejection, item }: { rejection: Rejection; item?: string } = $props()
</script>

<Notice
  tone="bad"
  title={t(`cause.${causeOf(rejection)}`)}
  detail={[item, `${rejection.reason} (${rejection.code})`].filter(Boolean).join(' · ')}
/>
