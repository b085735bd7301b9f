import type { InputOf } from '../../src/shared/contract/calls.ts'
import { key, shopForTest } from './station.ts'

export const CPF = { kind: 'cpf', number: '146.333.989-54' } as const
export const JOAO = {
  name: 'João D’Ávila-Souza',
  birthDate: '1987-09-21',
  phone: '(11) 95550-0108',
  ids: [CPF]
}

export async function clinicForTest(country?: 'BR' | 'NZ' | 'ID') {
  const clinic = await shopForTest(country)
  const entry = (changes: object = {}) =>
    ({ key: key(), ...JOAO, ...changes }) as InputOf<'patients.save'>
  const save = (changes?: object) => clinic.rechecked('patients.save', entry(changes))
  const names = async (query: string) =>
    (await clinic.ok('patients.search', { query })).map(({ name }) => name)
  return {
    ...clinic,
    entry,
    save,
    names,
    register: async (changes?: object) => (await save(changes)).patient
  }
}

/** Each text is found nowhere else in a data folder. */
export const EVERY_FIELD = {
  sex: 'female',
  callName: 'Ysolde',
  formerNames: 'Anastácia Wrzesniak; Tasia Vukovic',
  motherName: 'Berengária Oxumarê',
  address: 'Travessa Jacarandá, 77',
  contact: 'Ptolomeu, 95550-0199',
  note: 'Zorvath allergy',
  oldRecord: 'OLD-90817',
  race: 'indigena',
  nationality: 'Cabo-verdiana',
  birthplace: 'Xique-Xique',
  familyName: 'Quintanilha',
  ethnicities: '21111 36111',
  citizenship: 'Tokelau',
  motherNik: '3171015708600001',
  birthOrder: '2'
} as const

export const TRACES = Object.values(EVERY_FIELD).filter(({ length }) => length > 1)
