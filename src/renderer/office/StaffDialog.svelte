<script lang="ts">
  import { LIMITS } from '../../shared/limits.ts'
  import { STAFF_ROLES, type StaffMember } from '../../shared/office/staff.ts'
  import NewPin from '../staff/NewPin.svelte'
  import { t, updateStation } from '../station/station.svelte.ts'
  import Choice from '../ui/fields/Choice.svelte'
  import Field from '../ui/fields/Field.svelte'
  import FormDialog from '../ui/fields/FormDialog.svelte'
  import { Submission } from '../ui/fields/submission.svelte.ts'
  import Toggle from '../ui/fields/Toggle.svelte'

  const { member, onclose }: { member: StaffMember | undefined; onclose: () => void } = $props()
  const submission = new Submission()
  // svelte-ignore state_referenced_locally (the form edits a copy)
  const draft = $state({
    name: '',
    role: 'clerk' as StaffMember['role'],
    isArchived: false,
    ...member
  })
  let pin = $state('')

  async function onsubmit(): Promise<unknown> {
    const state = await submission.send('staff.save', {
      ...draft,
      opened: member,
      key: submission.key,
      pin: pin || undefined
    })
    updateStation(state)
    return state
  }
</script>

<FormDialog
  title={member?.name ?? t('staff.add')}
  action={t('common.save')}
  {submission}
  {onsubmit}
  {onclose}
>
  <Field
    name="name"
    label={t('common.name')}
    maxlength={LIMITS.name}
    first
    bind:value={draft.name}
  />
  <Choice
    label={t('staff.role')}
    options={STAFF_ROLES}
    nameOf={(role) => t(`staff.${role}`)}
    bind:value={draft.role}
  />
  <NewPin optional={member !== undefined} bind:pin />
  {#if member}<Toggle label={t('staff.hasLeft')} bind:checked={draft.isArchived} />{/if}
</FormDialog>
