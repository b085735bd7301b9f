<!-- @component The waiting room's screen: tickets and rooms, and never a name. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { ticketText, type WaitingRoomView } from '../../../shared/clinic/patient.ts'
  import type { DisplayProps } from '../../frame/shown.svelte.ts'
  import { ring } from '../../ui/feedback/tones.ts'

  const { voice, businessName, content }: DisplayProps<WaitingRoomView> = $props()

  const CHIME_MS = 1100
  const { t } = $derived(voice)
  const [latest, ...earlier] = $derived(content.calls)
  const roomOf = ({ room }: { room: string }): string => room || t('queue.noRoom')
  let announcedThrough = untrack(() => latest?.at ?? '')

  // Two rooms may call at once, and both are said.
  $effect(() => {
    const fresh = content.calls.filter(({ at }) => at > announcedThrough).reverse()
    announcedThrough = fresh.at(-1)?.at ?? announcedThrough
    if (fresh.length > 0) ring('chime')
    for (const call of fresh) {
      const speech = new SpeechSynthesisUtterance(
        t('queue.spoken', { ticket: String(call.ticket), room: roomOf(call) })
      )
      setTimeout(
        () => speechSynthesis.speak(Object.assign(speech, { lang: voice.language })),
        CHIME_MS
      )
    }
  })
</script>

<main>
  <div class="now" role="status">
    <h1>{businessName}</h1>
    {#if latest}
      {#key latest.at}
        <div class="call">
          <p>{t('queue.ticket')}</p>
          <strong class="figure">{ticketText(latest.ticket)}</strong>
          <p class="room">{roomOf(latest)}</p>
        </div>
      {/key}
    {:else}
      <p class="call">{t('queue.takeASeat')}</p>
    {/if}
  </div>
  {#if earlier.length > 0}
    <div class="earlier">
      <h2 class="soft">{t('queue.earlier')}</h2>
      <ul>
        {#each earlier as call (call.at + call.ticket)}
          <li class="row">
            <strong class="figure">{ticketText(call.ticket)}</strong><span class="grow">
              {roomOf(call)}
            </span>
          </li>
        {/each}
      </ul>
    </div>
  {/if}
</main>

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
    font-size: min(4vw, 6vh);
    overflow-wrap: anywhere;
  }

  h1,
  h2 {
    font-size: 0.7em;
  }

  .now {
    display: flex;
    flex: 3;
    flex-direction: column;
    padding: 0.7em;
    background: var(--deep);
    color: var(--on-deep);
  }

  .call {
    margin: auto;
    text-align: center;
    animation: blink 0.7s 4;
  }

  .call strong {
    font-size: 5em;
    line-height: 1;
  }

  .room {
    font-size: 1.6em;
    font-weight: 620;
  }

  .earlier {
    flex: 2;
    padding: 0.7em;
    background: var(--surface);
  }

  li {
    gap: 0.5em;
    padding-block: 0.5em;
    border-bottom: 1px solid var(--line);
  }

  li strong {
    flex: none;
    font-size: 1.3em;
  }

  span {
    font-size: 0.8em;
    text-align: end;
  }

  @keyframes blink {
    50% {
      scale: 1.06;
    }
  }
</style>
