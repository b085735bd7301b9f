<!-- @component Two patients in two columns, with each row that differs marked. -->
<script lang="ts">
  import { Equal, EqualNot } from '@lucide/svelte'
  import type { PatientDetails } from '../../shared/clinic/patient.ts'
  import { t } from '../station/station.svelte.ts'
  import { birthText, idsText } from './wording.ts'

  const {
    titles,
    patients
  }: { titles: [string, string]; patients: [PatientDetails, PatientDetails] } = $props()

  const rows = $derived([
    { label: t('common.name'), texts: patients.map(({ name }) => name) },
    { label: t('clinic.born'), texts: patients.map(birthText) },
    { label: t('history.ids'), texts: patients.map(idsText) },
    { label: t('clinic.phone'), texts: patients.map(({ phone }) => phone || '—') }
  ])
</script>

<table>
  <thead>
    <tr>
      <td></td><th scope="col">{titles[0]}</th><td class="sign"></td><th scope="col">
        {titles[1]}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each rows as { label, texts: [left, right] } (label)}
      {@const Sign = left === right ? Equal : EqualNot}
      <tr class={{ differs: left !== right }}>
        <th scope="row" class="small soft">{label}</th>
        <td>{left}</td>
        <td class="sign">
          <Sign /><span class="visually-hidden">
            {t(left === right ? 'clinic.same' : 'clinic.differs')}
          </span>
        </td>
        <td>{right}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    margin-block: var(--space-2);
    table-layout: fixed;
  }

  thead td:first-child {
    width: 7.5rem;
  }

  td {
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }

  .sign {
    position: relative;
    width: 2rem;
    padding: 0;
    color: var(--ink-soft);
    line-height: 0;
    white-space: normal;
  }

  .differs {
    background: var(--warn-soft);
  }
</style>
