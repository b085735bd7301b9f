<script lang="ts">
  import { Armchair, Check, DoorOpen, Megaphone, Pencil, Undo2 } from '@lucide/svelte'
  import { ticketText, type Visit } from '../../../shared/clinic/patient.ts'
  import { formatTime, spellDate } from '../../../shared/dates.ts'
  import { newKey } from '../../station/link.svelte.ts'
  import { query } from '../../station/query.svelte.ts'
  import { change, request } from '../../station/request.ts'
  import { station, t } from '../../station/station.svelte.ts'
  import { arrowStep } from '../../ui/controls/arrows.ts'
  import Button from '../../ui/controls/Button.svelte'
  import PrintButton from '../../ui/controls/PrintButton.svelte'
  import Badge from '../../ui/feedback/Badge.svelte'
  import Entry from '../../ui/layout/Entry.svelte'
  import Facts from '../../ui/layout/Facts.svelte'
  import List from '../../ui/layout/List.svelte'
  import RecordPanel from '../../ui/layout/RecordPanel.svelte'
  import Split from '../../ui/layout/Split.svelte'
  import CheckInDialog from './CheckInDialog.svelte'
  import DoneDialog from './DoneDialog.svelte'

  const TONES = { called: 'good', waiting: 'info', done: 'good', left: 'warn' } as const
  const queue = query('queue.today', () => ({}))
  const waiting = $derived(queue.value?.filter(({ status }) => status === 'waiting').length ?? 0)
  let pickedId = $state<string>()
  let task = $state<'finish' | 'change'>()
  const onclose = (): undefined => (task = undefined)
  const visit = $derived(queue.value?.find(({ id }) => id === pickedId) ?? queue.value?.[0])
  const isOver = $derived(visit?.status === 'done' || visit?.status === 'left')

  /** The visit last acted on stays picked, so that Undo undoes it. */
  async function follow(changed: Promise<Visit | undefined>): Promise<void> {
    pickedId = (await changed)?.id ?? pickedId
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!task && event.key.startsWith('Arrow'))
      pickedId = arrowStep(event, queue.value ?? [], visit?.id)
  }
</script>

<svelte:window {onkeydown} />

<Split>
  <div class="stack">
    <Button
      kind="primary"
      large
      icon={Megaphone}
      shortcut="F8"
      disabled={waiting === 0}
      onclick={() => follow(change('queue.callNext', { key: newKey() }))}
    >
      {t('queue.callNext', { count: waiting })}
    </Button>
    <List
      label={t('clinic.queue')}
      items={queue.value}
      empty={{ icon: Armchair, title: t('queue.empty'), hint: t('queue.emptyHint') }}
    >
      {#snippet entry({ id, ticket, name, reason, priority, status, arrivedAt })}
        <Entry
          title="{ticketText(ticket)} · {name}"
          details={[`${formatTime(arrivedAt)} · ${t(`queue.${reason}`)}`]}
          current={id === visit?.id}
          onclick={() => (pickedId = id)}
        >
          {#if priority !== 'normal'}<Badge
              tone={priority === 'urgent' ? 'bad' : 'warn'}
              text={t(`queue.${priority}`)}
            />{/if}
          <Badge tone={TONES[status]} text={t(`queue.${status}`)} />
        </Entry>
      {/snippet}
    </List>
  </div>
  {#if visit}
    {@const { id, ticket, name, status, returnDate } = visit}
    <RecordPanel label={name}>
      <div class="ticket" role="status">
        <p>{t(`queue.${status}`)}</p>
        <strong class="figure">{ticketText(ticket)}</strong>
        <h2>{name}</h2>
      </div>
      <Facts
        facts={[
          [t('common.reason'), t(`queue.${visit.reason}`)],
          [t('queue.priorityLabel'), t(`queue.${visit.priority}`)],
          [t('queue.arrived'), formatTime(visit.arrivedAt)],
          [
            t('queue.returnDate'),
            returnDate ? spellDate(returnDate, station.settings.language) : ''
          ]
        ]}
      />
      {#snippet actions()}
        <Button
          icon={Check}
          shortcut="F9"
          disabled={status !== 'called'}
          onclick={() => ([pickedId, task] = [id, 'finish'])}
        >
          {t('common.done')}
        </Button>
        <Button
          icon={Undo2}
          shortcut="F4"
          disabled={status === 'waiting'}
          onclick={() => follow(change('queue.undo', { key: newKey(), id }))}
        >
          {t('common.undo')}
        </Button>
        <Button
          icon={DoorOpen}
          shortcut="F7"
          disabled={isOver}
          onclick={() => follow(change('queue.finish', { id, status: 'left' }))}
        >
          {t('queue.hasLeft')}
        </Button>
        <Button
          icon={Pencil}
          shortcut="F3"
          disabled={isOver}
          onclick={() => ([pickedId, task] = [id, 'change'])}
        >
          {t('common.edit')}
        </Button>
        <PrintButton job={() => request('queue.printTicket', { id })} />
      {/snippet}
    </RecordPanel>
    {#if task === 'finish'}<DoneDialog {visit} {onclose} />
    {:else if task === 'change'}<CheckInDialog
        patient={{ id: visit.patientId, name }}
        queued={visit}
        {onclose}
      />{/if}
  {/if}
</Split>

<style>
  .ticket {
    padding: var(--space-4);
    border-radius: var(--radius);
    background: light-dark(var(--deep), var(--deep-raised));
    color: var(--on-deep);
    text-align: center;
  }

  strong {
    font-size: 4.5rem;
    line-height: 1.1;
  }
</style>
