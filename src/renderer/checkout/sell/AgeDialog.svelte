<!-- @component Asked once, before the payment, so that no scan is held up. -->
<script lang="ts">
  import type { Basket } from '../../../shared/checkout/basket.ts'
  import { bornBy, formatDate } from '../../../shared/dates.ts'
  import { request } from '../../station/request.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'
  import Dialog from '../../ui/layout/Dialog.svelte'
  import { Till } from './till.svelte.ts'

  const { till, age }: { till: Till; age: number } = $props()

  const restricted = $derived(till.basket.lines.filter(({ minAge }) => minAge === age))

  async function goOn(answer: Promise<Basket | undefined>): Promise<void> {
    if (!till.show(await answer)) return
    if (till.isEmpty) till.endTask()
    else till.startTendering()
  }
</script>

<Dialog title={t('checkout.ageTitle', { age })} onclose={() => till.endTask()}>
  <Notice
    tone="warn"
    title={t('checkout.bornBy', { day: formatDate(bornBy(age)) })}
    detail={restricted
      .slice(0, 5)
      .map(({ name }) => name)
      .join(', ')}
  />
  <div class="row">
    <Button
      kind="primary"
      shortcut="F5"
      onclick={() => goOn(request('basket.confirmAge', { age }))}
    >
      {t('checkout.ofAge')}
    </Button>
    <Button
      shortcut="Delete"
      onclick={() => goOn(request('basket.void', { lineIds: restricted.map(({ id }) => id) }))}
    >
      {t('checkout.underAge')}
    </Button>
  </div>
</Dialog>
