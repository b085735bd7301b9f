import * as all from './schemes/all.ts'

type Listed = (typeof all)[keyof typeof all]

export type SchemeId = Listed['id']
export type Schemes = { readonly [Each in Listed as Each['id']]: Each }

/** Every scheme, by its id. */
export const schemes: Schemes = Object.fromEntries(
  Object.values(all).map((scheme) => [scheme.id, scheme])
) as Schemes

export const schemeIds: readonly SchemeId[] = Object.values(all)
  .map((scheme) => scheme.id)
  .sort()

export function isSchemeId(id: string): id is SchemeId {
  return Object.hasOwn(schemes, id)
}
