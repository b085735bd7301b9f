/** The clinic's search and its duplicate check, with half a million patients. */
import { randomUUID } from 'node:crypto'
import { Random } from '../../src/core/random.ts'
import { runMain } from '../../test/support/main-process.ts'
import { patientNumber, registeredAgain } from '../brazilians.ts'
import { rate, registerIn } from '../register.ts'
import { report, timeEach, under } from '../report.ts'
import { demoWith } from '../sample-data.ts'

const PATIENTS = 500_000
const random = new Random('clinic')
const rows = Array.from({ length: PATIENTS }, (_, i) => Object.values(patientNumber(i)).join())
const data = await demoWith('patients', `name,birth_date,phone,cpf\n${rows.join('\n')}`)
const main = await runMain(['--demo', '--data', data])
const sample = Array.from({ length: 300 }, () => patientNumber(random.between(0, PATIENTS - 1)))

const search = (queries: string[]) =>
  timeEach(queries, (query) => main.ok('patients.search', { query }))
/** As it grows under the clerk's fingers, surname first. */
const partly = (name: string) =>
  name.split(' ').reverse().join(' ').slice(0, random.between(1, name.length))

const misspelt = (name: string) =>
  [...name].toSpliced(random.between(1, name.length - 1), 1).join('')

const results = [
  under(
    'Search by a misspelt name, p95',
    await search(sample.map(({ name }) => misspelt(name))),
    50
  ),
  under('Search by part of a name, p95', await search(sample.map(({ name }) => partly(name))), 50),
  under(
    'Search by CPF, birth date or phone, p95',
    await search(sample.map((each, i) => [each.number, each.birthDate, each.phone][i % 3]!)),
    50
  ),
  under(
    'Patients one slip from a mistyped CPF, p95',
    await timeEach(sample, ({ number }) =>
      main.ok('patients.anyNear', { kind: 'cpf', number: number.slice(1) })
    ),
    50
  ),
  under(
    'Duplicate check on saving, p95',
    await timeEach([...sample.entries()], async ([i, { name, birthDate }]) => {
      const { number } = patientNumber(PATIENTS + i)
      const { outcome } = await main.ok('patients.save', {
        key: randomUUID(),
        name,
        birthDate,
        phone: '',
        ids: [{ kind: 'cpf', number }],
        answers: [{ field: 'ids.0.number', number, again: number }]
      })
      if (outcome !== 'lookalikes') throw new Error('A duplicate was missed')
    }),
    50
  )
]
await main.stop()

const register = registerIn(data)
const strangers = Array.from({ length: 5000 }, (_, i) => patientNumber(2 * PATIENTS + i))
const known = Array.from({ length: 5000 }, () => patientNumber(random.between(0, PATIENTS - 1)))
report('The clinic, with 500,000 patients', [
  ...results,
  rate(
    'New, distinct people who get a warning',
    strangers,
    (each) => register.warnedOf(each).length > 0,
    { most: 2 }
  ),
  rate('Duplicates that are warned of', known, (each) =>
    register.warnedOf(registeredAgain(each, random)).some(({ phone }) => phone === each.phone)
  )
])
register.remove()
