<script lang="ts">
  import PinForm from '../staff/PinForm.svelte'
  import { allReadings, takeReadings } from '../station/readings.svelte.ts'
  import { sound } from '../station/sounds.ts'
  import { station, t } from '../station/station.svelte.ts'
  import Keypad from '../ui/controls/Keypad.svelte'
  import { toast } from '../ui/feedback/toast.svelte.ts'
  import Cover from './Cover.svelte'

  /** Held until later, a passer-by's scan would land in the next customer's basket. */
  function turnAway(): void {
    sound('mistyped')
    toast('warn', t('refusal.signInFirst'))
  }
</script>

<Cover title={station.settings.businessName}>
  <div class="form stack scrolls" {@attach takeReadings(allReadings(turnAway))}>
    <h2>{t('staff.signIn')}</h2>
    <PinForm />
  </div>
  <div class="keypad stack"><Keypad /></div>
</Cover>

<style>
  .form {
    width: 24rem;
    padding: var(--space-2);
  }

  .keypad {
    width: 17rem;
  }
</style>
