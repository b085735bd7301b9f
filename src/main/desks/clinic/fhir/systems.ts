/** The names by which FHIR knows each thing. Where a country has published none, it is our own URN. */
import type { IdKind } from '../../../../shared/clinic/ids.ts'

const HL7 = 'http://hl7.org/fhir/StructureDefinition'
const RNDS = 'http://rnds.saude.gov.br/fhir/r4/NamingSystem'

type Numbered = IdKind | 'record' | 'oldRecord' | 'motherNik'

/** The first is written, and any is read. */
export const SYSTEMS: Record<Numbered, readonly [string, ...string[]]> = {
  cpf: ['https://saude.gov.br/fhir/sid/cpf', `${RNDS}/cpf`],
  cns: ['https://saude.gov.br/fhir/sid/cns', `${RNDS}/cns`],
  nhi: ['https://standards.digital.health.nz/ns/nhi-id'],
  nik: ['https://fhir.kemkes.go.id/id/nik'],
  motherNik: ['https://fhir.kemkes.go.id/id/nik-ibu'],
  titulo: ['urn:confere:titulo'],
  passport: ['urn:confere:passport'],
  bpjs: ['urn:confere:bpjs'],
  record: ['urn:confere:record'],
  oldRecord: ['urn:confere:old-record']
}

/** For a record's own id, by which a server knows it again. */
export const URI = 'urn:ietf:rfc:3986'

export const EXTENSIONS = {
  race: 'https://ips.saude.gov.br/fhir/StructureDefinition/raca-br-ips',
  ethnicities: 'http://hl7.org.nz/fhir/StructureDefinition/nz-ethnicity',
  birthplace: `${HL7}/patient-birthPlace`,
  nationality: `${HL7}/patient-nationality`,
  citizenship: `${HL7}/patient-citizenship`,
  note: 'urn:confere:note'
}

export const CODES = {
  race: 'https://terminologia.saude.gov.br/fhir/CodeSystem/BRRacaCor',
  ethnicities: 'https://standards.digital.health.nz/ns/ethnic-group-level-4-code',
  role: 'http://terminology.hl7.org/CodeSystem/v3-RoleCode',
  act: 'http://terminology.hl7.org/CodeSystem/v3-ActCode'
}
