<script lang="ts">
  import { Pencil, UserPlus, Users } from '@lucide/svelte'
  import type { StaffMember } from '../../shared/office/staff.ts'
  import { query } from '../station/query.svelte.ts'
  import { t } from '../station/station.svelte.ts'
  import Button from '../ui/controls/Button.svelte'
  import Badge from '../ui/feedback/Badge.svelte'
  import Entry from '../ui/layout/Entry.svelte'
  import List from '../ui/layout/List.svelte'
  import StaffDialog from './StaffDialog.svelte'

  const staff = query('staff.list', () => ({}))
  let editing = $state.raw<StaffMember | 'new'>()
</script>

<div class="stack">
  <div class="row">
    <p class="grow soft">{t('staff.roles')}</p>
    <Button kind="primary" icon={UserPlus} shortcut="F2" onclick={() => (editing = 'new')}>
      {t('staff.add')}
    </Button>
  </div>
  <List
    label={t('office.staff')}
    items={staff.value}
    empty={{ icon: Users, title: t('staff.add'), hint: t('staff.roles') }}
  >
    {#snippet entry(member)}
      <Entry
        title={member.name}
        details={[t(`staff.${member.role}`)]}
        onclick={() => (editing = member)}
      >
        {#if member.isArchived}<Badge tone="info" text={t('common.archived')} />{/if}
        <span class="row soft"><Pencil />{t('common.edit')}</span>
      </Entry>
    {/snippet}
  </List>
</div>

{#if editing}
  <StaffDialog
    member={editing === 'new' ? undefined : editing}
    onclose={() => (editing = undefined)}
  />
{/if}
