/** Records as FHIR R4 resources. */
import type {
  Encounter,
  Extension,
  HumanName,
  Identifier,
  Patient as FhirPatient
} from '@medplum/fhirtypes'
import { formerNamesOf, RACES } from '../../../../shared/clinic/fields.ts'
import type { Patient, Visit } from '../../../../shared/clinic/patient.ts'
import { CODES, EXTENSIONS, SYSTEMS, URI } from './systems.ts'

/** FHIR forbids an empty string, list or object. */
function pruned<Value>(value: Value): Value {
  const isEmpty = (each: unknown): boolean =>
    each === '' || each === undefined || (each instanceof Object && Object.keys(each).length === 0)
  if (Array.isArray(value)) return value.map(pruned).filter((each) => !isEmpty(each)) as Value
  if (!(value instanceof Object)) return value
  const entries = Object.entries(value).map(([name, each]) => [name, pruned(each as unknown)])
  return Object.fromEntries(entries.filter(([, each]) => !isEmpty(each))) as Value
}

function given<Part>(text: string, partOf: (text: string) => Part): Part[] {
  return text ? [partOf(text)] : []
}

export function ownIdentifier(id: string): Required<Pick<Identifier, 'system' | 'value'>> {
  return { system: URI, value: `urn:uuid:${id}` }
}

function identifiersOf(patient: Patient): Identifier[] {
  return [
    ...patient.ids.map(
      ({ kind, value, isFormer }) =>
        ({ use: isFormer ? 'old' : 'official', system: SYSTEMS[kind][0], value }) as const
    ),
    { use: 'usual', system: SYSTEMS.record[0], value: patient.recordNumber },
    ...(['oldRecord', 'motherNik'] as const).flatMap((field) =>
      given(patient[field], (value) => ({ system: SYSTEMS[field][0], value }))
    ),
    ownIdentifier(patient.id)
  ]
}

function namesIn(patient: Patient): HumanName[] {
  const { name, familyName, unnamed, callName } = patient
  const use = unnamed === 'newborn' ? 'temp' : unnamed ? 'anonymous' : 'official'
  // A family name is never guessed from the order of the words.
  const rest =
    familyName && name.endsWith(familyName) ? name.slice(0, -familyName.length).split(' ') : []
  return [
    { use, text: name, family: familyName, given: rest },
    ...given(callName, (text) => ({ use: 'usual', text }) as const),
    ...formerNamesOf(patient).map((text) => ({ use: 'old', text }) as const)
  ]
}

function extensionsOf(patient: Patient): Extension[] {
  const coded = (field: 'race' | 'ethnicities', code: string): Extension => ({
    url: EXTENSIONS[field],
    valueCodeableConcept: { coding: [{ system: CODES[field], code }] }
  })
  return [
    ...given(patient.race, (race) => coded('race', RACES[race as keyof typeof RACES])),
    ...patient.ethnicities
      .split(' ')
      .flatMap((code) => given(code, () => coded('ethnicities', code))),
    ...given(patient.birthplace, (text) => ({
      url: EXTENSIONS.birthplace,
      valueAddress: { text }
    })),
    ...(['nationality', 'citizenship'] as const).flatMap((field) =>
      given(patient[field], (text) => ({
        url: EXTENSIONS[field],
        extension: [{ url: 'code', valueCodeableConcept: { text } }]
      }))
    ),
    ...given(patient.note, (valueString) => ({ url: EXTENSIONS.note, valueString }))
  ]
}

export function patientResource(patient: Patient): FhirPatient {
  const { birthDate, estimated, birthOrder } = patient
  return pruned({
    resourceType: 'Patient',
    id: patient.id,
    extension: extensionsOf(patient),
    identifier: identifiersOf(patient),
    active: true,
    name: namesIn(patient),
    telecom: given(patient.phone, (value) => ({ system: 'phone', value }) as const),
    gender: patient.sex as FhirPatient['gender'],
    birthDate: estimated ? birthDate.slice(0, 4) : birthDate,
    deceasedDateTime: patient.deathDate,
    address: given(patient.address, (text) => ({ text })),
    multipleBirthInteger: birthOrder ? Number(birthOrder) : undefined,
    contact: [
      ...given(patient.motherName, (text) => ({
        relationship: [{ coding: [{ system: CODES.role, code: 'MTH' }] }],
        name: { text }
      })),
      ...given(patient.contact, (text) => ({ name: { text } }))
    ]
  })
}

/** `serverId` is the patient's, at the server that it is for. */
export function encounterResource(
  { id, reason, service, arrivedAt }: Visit,
  serverId: string
): Encounter {
  return pruned({
    resourceType: 'Encounter',
    identifier: [ownIdentifier(id)],
    status: 'arrived',
    class: { system: CODES.act, code: 'AMB' },
    serviceType: { text: service },
    subject: { reference: `Patient/${serverId}` },
    period: { start: arrivedAt },
    reasonCode: [{ text: reason }]
  })
}
