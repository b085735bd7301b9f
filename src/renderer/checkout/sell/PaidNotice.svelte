<!-- @component The sale that was just paid for, and what became of its fiscal note. -->
<script lang="ts">
  import { issuesIn } from '../../../shared/checkout/fiscal/setup.ts'
  import type { Sale } from '../../../shared/checkout/sale.ts'
  import { tenderText } from '../../../shared/checkout/wording.ts'
  import { refusalText } from '../../../shared/messages/wording.ts'
  import { query } from '../../station/query.svelte.ts'
  import { request } from '../../station/request.ts'
  import { money, station, t, voice } from '../../station/station.svelte.ts'
  import PrintButton from '../../ui/controls/PrintButton.svelte'
  import Notice from '../../ui/feedback/Notice.svelte'

  const { sale }: { sale: Sale } = $props()
  const { id, receiptNumber, total, tenders } = $derived(sale)
  const outcome = issuesIn(station.settings) && query('fiscal.noteOfSale', () => ({ id }))
  const note = $derived(outcome?.value?.note)

  function noteText(): string {
    const hindrance = outcome?.value?.hindrance
    if (!outcome?.value) return outcome ? t('fiscal.sending') : ''
    if (!note)
      return hindrance ? `${t('fiscal.noTestNote')} ${refusalText(voice(), hindrance)}` : ''
    return t(
      note.rejection
        ? 'fiscal.isRejected'
        : note.authorisedAt
          ? 'fiscal.isAuthorised'
          : 'fiscal.issuedOffline',
      { number: String(note.number) }
    )
  }
</script>

<Notice
  tone={note?.rejection ? 'warn' : 'good'}
  title={t('checkout.saleSaved', { number: receiptNumber })}
  detail={[money(total), ...tenders.map((tender) => tenderText(voice(), tender)), noteText()]
    .filter(Boolean)
    .join(' · ')}
>
  <PrintButton job={() => request('sales.print', { id })} />
</Notice>
