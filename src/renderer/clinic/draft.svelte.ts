export interface PatientDraft {
  idNumber: string
  name: string
  birthDate: string
  phone: string
}

export const BLANK: Readonly<PatientDraft> = { idNumber: '', name: '', birthDate: '', phone: '' }

/** Held here rather than in the form, so that it outlasts a visit to another desk. */
export const draft: PatientDraft = $state({ ...BLANK })
