<!-- @component A new PIN, typed twice: nobody can see it, and a slip would lock its owner out. -->
<script lang="ts">
  import { PIN_SHAPE } from '../../shared/office/staff.ts'
  import { t } from '../station/station.svelte.ts'
  import Field from '../ui/fields/Field.svelte'
  import { unless } from '../ui/fields/field.ts'

  let { pin = $bindable(), optional }: { pin: string; optional?: boolean } = $props()
  let again = $state('')
  const secret = { type: 'password', inputmode: 'numeric', maxlength: 8 } as const
</script>

<div class="columns">
  <Field
    name="pin"
    label={t('staff.pin')}
    hint={t(optional ? 'staff.keepPin' : 'staff.pinShape')}
    {...secret}
    {optional}
    judge={unless((text) => PIN_SHAPE.test(text), t('staff.pinShape'))}
    bind:value={pin}
  />
  <Field
    label={t('staff.pinAgain')}
    {...secret}
    optional={optional && pin === ''}
    judge={unless((text) => text === pin, t('staff.differ'))}
    bind:value={again}
  />
</div>
