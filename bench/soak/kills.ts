/** A thousand kills at random moments, in ten data folders so that none grows large. */
import { killRepeatedly } from '../../test/support/kills.ts'
import { report } from '../report.ts'

const runs = []
for (let seed = 0; seed < 10; seed++) runs.push(await killRepeatedly(100, seed))

const all = (name: 'sales' | 'patients' | 'files') =>
  runs.reduce((total, run) => total + run[name], 0).toLocaleString('en')
const faults = runs.flatMap((run) => run.faults)
report('1,000 kills', [
  {
    what: 'Confirmed meanwhile',
    measured: `${all('sales')} sales, ${all('patients')} patients, ${all('files')} imports`
  },
  {
    what: 'Lost, doubled, partial or failing the integrity check',
    measured: faults.join(', ') || 'none',
    target: 'none',
    isMet: faults.length === 0
  }
])
