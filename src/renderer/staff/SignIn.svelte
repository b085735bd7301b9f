<script lang="ts">
  import logo from '../../../resources/icon.svg'
  import StatusBar from '../frame/StatusBar.svelte'
  import { takeReadings } from '../station/readings.svelte.ts'
  import { sound } from '../station/sounds.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Keypad from '../ui/Keypad.svelte'
  import { toast } from '../ui/toast.svelte.ts'
  import PinForm from './PinForm.svelte'

  /** Held until later, a passer-by's scan would land in the next customer's basket. */
  function turnAway(): void {
    sound('mistyped')
    toast('warn', t('refusal.signInFirst'))
  }
</script>

<main {@attach takeReadings({ code: turnAway, card: turnAway, 'bad-swipe': turnAway })}>
  <h1 class="row"><img src={logo} alt="" />{station.settings.businessName}</h1>
  <div class="panel">
    <div class="stack scrolls">
      <h2>{t('staff.signIn')}</h2>
      <PinForm />
    </div>
    <Keypad />
  </div>
</main>
<StatusBar />

<style>
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-5);
    min-height: 0;
    padding: var(--space-5);
    background: var(--deep);
  }

  h1 {
    gap: var(--space-3);
    color: var(--on-deep);
    font-size: var(--text-xl);
  }

  img {
    width: 3rem;
  }

  .panel {
    display: grid;
    grid-template: minmax(0, 1fr) / 24rem 17rem;
    gap: var(--space-4);
    padding: var(--space-5);
  }

  .scrolls {
    padding: var(--space-2);
  }
</style>
