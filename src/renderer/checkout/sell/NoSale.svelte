<script lang="ts">
  import { Inbox } from '@lucide/svelte'
  import { newKey } from '../../station/link.svelte.ts'
  import { request } from '../../station/request.ts'
  import { t } from '../../station/station.svelte.ts'
  import Button from '../../ui/controls/Button.svelte'
  import { toast } from '../../ui/feedback/toast.svelte.ts'

  async function open(): Promise<void> {
    if (await request('shifts.noSale', { key: newKey() })) toast('info', t('checkout.noSaleDone'))
  }
</script>

<Button kind="quiet" icon={Inbox} shortcut="Alt+G" onclick={open}>{t('checkout.noSale')}</Button>
