<script lang="ts">
  import { BadgePercent, Pencil, Plus } from '@lucide/svelte'
  import { standingOf, type Offer } from '../../../shared/checkout/offer.ts'
  import { offerDaysText, offerText } from '../../../shared/checkout/wording.ts'
  import { query } from '../../station/query.svelte.ts'
  import { takeReadings } from '../../station/readings.svelte.ts'
  import { change } from '../../station/request.ts'
  import { barcodeIn } from '../../station/scans.ts'
  import { station, t, voice } from '../../station/station.svelte.ts'
  import ArchiveButton from '../../ui/controls/ArchiveButton.svelte'
  import Button from '../../ui/controls/Button.svelte'
  import Badge from '../../ui/feedback/Badge.svelte'
  import Facts from '../../ui/layout/Facts.svelte'
  import Finder from '../../ui/layout/Finder.svelte'
  import RecordPanel from '../../ui/layout/RecordPanel.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import OfferDialog from './OfferDialog.svelte'

  const TONES = { live: 'good', coming: 'info', ended: 'warn' } as const

  let search = $state('')
  let pickedId = $state<string>()
  let editing = $state.raw<{ offer?: Offer }>()

  const offers = query('offers.search', () => ({ query: search }))
  const current = $derived(offers.value?.find(({ id }) => id === pickedId) ?? offers.value?.[0])
</script>

<Split {@attach takeReadings({ code: (reading) => (search = barcodeIn(reading)) })}>
  <Finder
    label={t('offers.title')}
    searchLabel={t('offers.search')}
    items={offers.value}
    empty={{ icon: BadgePercent, title: t('offers.none'), hint: t('offers.noneHint') }}
    titleOf={({ subject }) => subject}
    detailsOf={({ name }) => [name]}
    bind:search
    bind:currentId={() => current?.id, (id) => (pickedId = id)}
  >
    {#snippet action()}
      <Button kind="primary" icon={Plus} shortcut="F2" onclick={() => (editing = {})}>
        {t('offers.add')}
      </Button>
    {/snippet}
    {#snippet aside(offer)}
      <Badge tone={TONES[standingOf(offer)]} text={t(`offers.${standingOf(offer)}`)} />
    {/snippet}
  </Finder>
  {#if current}
    {@const { id, name, subject, terms, isArchived } = current}
    <RecordPanel label={name}>
      <h2>{name}</h2>
      <Facts
        facts={[
          [t(current.category ? 'items.category' : 'offers.item'), subject],
          [t('offers.terms'), offerText(voice(), terms, station.settings.country)],
          [t('offers.days'), offerDaysText(voice(), current)]
        ]}
      />
      {#snippet actions()}
        <Button icon={Pencil} shortcut="F3" onclick={() => (editing = { offer: current })}>
          {t('common.edit')}
        </Button>
        <ArchiveButton
          {isArchived}
          onchange={(isArchived) => change('offers.archive', { id, isArchived })}
        />
      {/snippet}
    </RecordPanel>
  {/if}
</Split>

{#if editing}<OfferDialog {...editing} onclose={() => (editing = undefined)} />{/if}
