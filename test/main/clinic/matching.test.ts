import { expect, test } from 'vitest'
import { clinicForTest } from '../../support/clinic.ts'
import { confere } from '../../support/command.ts'
import { importFile } from '../../support/importing.ts'

const person = (name: string, birthDate = '1985-03-04', more = {}) => ({
  name,
  birthDate,
  phone: '',
  ids: [],
  ...more
})

async function reasonsFor(first: object, second: object) {
  const clinic = await clinicForTest()
  await clinic.register(first)
  return (await clinic.save(second)).lookalikes?.[0].reasons.join(' ')
}

test.each([
  [person('Rita Moura'), person('Rita Moura', '1985-04-03'), 'same-name swapped-birth'],
  [person('Rita Moura'), person('Rita Moura', '1986-03-04'), 'same-name year-out'],
  [person('Rita Moura'), person('Rita Moura', '1985-03-07'), 'same-name birth-slip'],
  [person('Muhammad Fauzi'), person('Moh. Fauzi'), 'spelling same-birth'],
  [person('Stephany Rocha'), person('Estefani Rocha'), 'spelling same-birth'],
  [person('Djoko Soesanto'), person('Joko Susanto'), 'spelling same-birth'],
  [person('Abdul Rahman'), person('Abdulrahman'), 'same-name same-birth'],
  [person('Maria da Conceição Santos'), person('Maria C. Santos'), 'initial same-birth'],
  [person('Ana Lima'), person('Ana Lima Prado'), 'dropped-name same-birth'],
  [person('Ana Lima'), person('Ana Prado'), 'part-of-name same-birth'],
  [
    person('Sutrisno Hadi', '1950-01-01', { estimated: 'yes' }),
    person('Sutrisno Hadi', '1953-08-17'),
    'same-name like-age'
  ],
  [
    person('', '2026-01-05', { unnamed: 'newborn', motherName: 'Rita Moura' }),
    person('Davi Moura', '2026-01-05', { motherName: 'Rita Moura' }),
    'same-birth same-mother'
  ]
])('%j and %j are alike: %s', async (first, second, reasons) => {
  expect(await reasonsFor(first, second)).toBe(reasons)
})

test.each([
  [person('Maria Silva Santos'), person('José Santos Silva')],
  [person('Pedro Alves Moura'), person('Paulo Alves Moura')],
  [person('Paulo Moura'), person('Paula Moura')],
  [person('Maria Clara Souza'), person('Maria Eduarda Souza')],
  [
    person('', '2026-01-05', { unnamed: 'newborn', motherName: 'Rita Moura', birthOrder: '1' }),
    person('', '2026-01-05', { unnamed: 'newborn', motherName: 'Rita Moura', birthOrder: '2' })
  ],
  [
    person('', '1980-01-01', { unnamed: 'unknown' }),
    person('', '1980-01-01', { unnamed: 'unknown' })
  ]
])('%j and %j are two people', async (first, second) => {
  expect(await reasonsFor(first, second)).toBeUndefined()
})

test('a common name says less than a rare one', async () => {
  const clinic = await clinicForTest()
  const rows = Array.from(
    { length: 400 },
    (_, i) => `Maria Silva,${1930 + (i % 40)}-01-${10 + Math.floor(i / 40)}`
  )
  await importFile(
    clinic,
    'patients',
    ['name,birth date', ...rows, 'Maria Silva,1985-03-04', 'Zuleide Tupinambá,1985-03-04'].join(
      '\n'
    )
  )
  expect(await clinic.save(person('Zuleide Tupinambá', '1985-03-07'))).toMatchObject({
    outcome: 'lookalikes'
  })
  expect(await clinic.save(person('Maria Silva', '1985-03-07'))).toMatchObject({ outcome: 'saved' })
  expect(await clinic.save(person('Maria Silva', '1985-03-04'))).toMatchObject({
    outcome: 'lookalikes'
  })
})

test('a rare surname and a birthday under another given name may be twins, unless a sex or an ID says that they are', async () => {
  const clinic = await clinicForTest()
  const rows = Array.from(
    { length: 400 },
    (_, i) => `Maria Silva,${1930 + (i % 40)}-01-${10 + Math.floor(i / 40)},,`
  )
  await importFile(
    clinic,
    'patients',
    ['name,birth date,sex,cpf', ...rows, 'Pedro Tupinambá,1985-03-04,M,14633398954'].join('\n')
  )
  expect(await clinic.save(person('Caio Tupinambá'))).toMatchObject({
    lookalikes: [{ reasons: ['twins'] }]
  })
  const ids = [{ kind: 'cpf', number: '10000000019' }]
  expect(
    await clinic.save(person('Caio Tupinambá', '1985-03-04', { ids, sex: 'male' }))
  ).toMatchObject({ outcome: 'saved' })
  expect(
    await clinic.save(person('Iara Tupinambá', '1985-03-04', { sex: 'female' }))
  ).toMatchObject({ outcome: 'saved' })
})

test('a misspelt name is found, marked, after the exact ones', async () => {
  const clinic = await clinicForTest()
  for (const [i, name] of ['Luis Fontoura', 'Luiz Fontoura', 'Thereza Wanderley'].entries())
    await importFile(clinic, 'patients', `name,birth date\n${name},198${i}-01-13`)
  const found = async (query: string) =>
    (await clinic.ok('patients.search', { query })).map(({ name, isNear }) =>
      isNear ? `~${name}` : name
    )
  expect(await found('Luis Fontoura')).toEqual(['Luis Fontoura', '~Luiz Fontoura'])
  for (const query of ['teresa vanderlei', 'Wandreley', 'Teresa Souza Vanderlei'])
    expect(await found(query)).toEqual(['~Thereza Wanderley'])
})

test.each(['marriage', 'merge'])(
  'after a %s the former name is found, and warned of',
  async (change) => {
    const clinic = await clinicForTest()
    const old = await clinic.register(person('Rita Zanetti'))
    const { id } = await clinic.register(
      person(
        'Rita Kowalski',
        '1985-03-04',
        change === 'merge' ? { distinctFrom: [old.id] } : { id: old.id }
      )
    )
    if (change === 'merge') await clinic.ok('patients.merge', { keepId: id, mergeId: old.id })
    expect(await clinic.names('zanetti')).toEqual(['Rita Kowalski'])
    expect(await clinic.save(person('Rita Zanetti', '1985-04-03'))).toMatchObject({
      lookalikes: [{ patient: { id } }]
    })
  }
)

test('the list of duplicates has each pair once, until it is merged or marked as different', async () => {
  const clinic = await clinicForTest()
  const rows = [
    'Luiz Fontoura,1985-03-04',
    'Luis Fontoura,1985-04-03',
    'Rita Moura,1970-01-02',
    'Rita C. Moura,1970-01-02',
    'Eva Prado,1970-01-02'
  ]
  await importFile(clinic, 'patients', ['name,birth date', ...rows].join('\n'))
  const { lines } = confere(['export', 'duplicates', '--data', clinic.data])
  expect(lines.map((line) => line.split(',').slice(0, 2).join())).toEqual([
    'record,other_record',
    'P00000017,P00000029',
    'P00000038,P00000040'
  ])
  const [first, second] = (await clinic.ok('patients.duplicates')).map(({ patients }) =>
    patients.map(({ id }) => id)
  )
  await clinic.ok('patients.markDistinct', { id: first![0]!, otherId: first![1]! })
  await clinic.ok('patients.merge', { keepId: second![0]!, mergeId: second![1]! })
  await clinic.save({
    ...(await clinic
      .ok('patients.open', { id: first![0]! })
      .then(({ id, name, birthDate }) => person(name, birthDate, { id }))),
    phone: '5550-0101'
  })
  expect(await clinic.ok('patients.duplicates')).toEqual([])
  await clinic.ok('patients.unmerge', { mergedId: second![1]! })
  expect(await clinic.ok('patients.duplicates')).toHaveLength(1)
})
