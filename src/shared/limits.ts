/** Limits that the page and main both hold to. */
export const LIMITS = {
  name: 120,
  phone: 30,
  /** Rows in one answer to a search. */
  results: 50
} as const
