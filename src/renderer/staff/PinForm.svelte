<!-- @component Who somebody is, and their PIN: to sign in, or to approve. -->
<script lang="ts">
  import { DEMO_PIN } from '../../shared/office/staff.ts'
  import { query } from '../station/query.svelte.ts'
  import { station, t, updateStation } from '../station/station.svelte.ts'
  import { arrowStep } from '../ui/controls/arrows.ts'
  import Button from '../ui/controls/Button.svelte'
  import Choice from '../ui/fields/Choice.svelte'
  import Field from '../ui/fields/Field.svelte'
  import Form from '../ui/fields/Form.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import { focusHome } from '../ui/focus.ts'

  /** With `onapproved` it approves, and without it signs in. */
  const { onapproved }: { onapproved?: () => void } = $props()

  const submission = new Submission()
  const everybody = query('staff.list', () => ({}))
  const staff = $derived(
    everybody.value?.filter(
      ({ role, isArchived }) => !isArchived && (!onapproved || role === 'manager')
    ) ?? []
  )
  /** Whoever locked the station is likeliest to open it, and a PIN must not be tried against somebody else. */
  const lastId = sessionStorage.getItem('operator')
  let staffId = $derived((staff.find(({ id }) => id === lastId) ?? staff[0])?.id ?? '')
  let pin = $state('')

  async function send(): Promise<void> {
    const attempt = { staffId, pin }
    pin = ''
    if (!onapproved) updateStation(await submission.send('staff.signIn', attempt))
    else if (await submission.send('staff.approve', attempt)) onapproved()
  }
</script>

<Form {submission} onsubmit={send}>
  <Choice
    label={t(onapproved ? 'staff.manager' : 'staff.who')}
    options={staff.map(({ id }) => id)}
    nameOf={(id) => staff.find((member) => member.id === id)?.name ?? ''}
    ontap={focusHome}
    bind:value={staffId}
  />
  <Field
    name="pin"
    label={t('staff.pin')}
    type="password"
    inputmode="numeric"
    maxlength={8}
    hint={station.isDemo ? t('staff.demoPin', { pin: DEMO_PIN }) : t('staff.arrows')}
    large
    first
    onkeydown={(event) => (staffId = arrowStep(event, staff, staffId) ?? '')}
    bind:value={pin}
  />
  {#snippet actions()}
    <Button kind="primary" type="submit" class="grow">
      {t(onapproved ? 'staff.approve' : 'staff.signIn')}
    </Button>
  {/snippet}
</Form>
