/** Turns "one of these" into "all of these at once". */
export type Merged<Part> = (Part extends unknown ? (part: Part) => void : never) extends (
  all: infer All
) => void
  ? All
  : never

export function merged<Part extends object>(parts: readonly Part[]): Merged<Part> {
  return Object.assign({}, ...parts) as Merged<Part>
}
