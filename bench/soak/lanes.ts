/** A thousand faults among three stations, in ten shops so that none grows large. */
import { startPostgres } from '../../test/support/postgres.ts'
import { simulate } from '../../test/support/simulation/simulation.ts'
import { report } from '../report.ts'

const postgres = await startPostgres()
const runs = []
for (let seed = 0; seed < 10; seed++) runs.push(await simulate(postgres, 100, seed))
postgres.stop()

const kinds = Object.entries(
  Object.groupBy(
    runs.flatMap(({ suffered }) => suffered),
    (kind) => kind
  )
)
const faults = runs.flatMap((run) => run.faults)
report('1,000 faults among three stations', [
  { what: 'Faults', measured: kinds.map(([kind, all]) => `${all!.length} × ${kind}`).join(', ') },
  {
    what: 'Records confirmed meanwhile',
    measured: runs.reduce((sum, { records }) => sum + records, 0).toLocaleString('en')
  },
  {
    what: 'Lost, doubled, in dispute or not adding up',
    measured: faults.slice(0, 10).join('; ') || 'none',
    target: 'none',
    isMet: faults.length === 0
  }
])
