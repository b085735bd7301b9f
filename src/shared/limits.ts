/** Limits that the page and main both hold to. */
export const LIMITS = {
  name: 120,
  phone: 30,
  barcodes: 20,
  /** Of one item, and the units in one of them. */
  cases: 5,
  inCase: 9999,
  /** The units that one offer can ask for. */
  inOffer: 999,
  /** The name of a category or an offer. */
  shortName: 40,
  /** Of one patient. */
  ids: 12,
  /** Of a clinic, and its services. */
  rooms: 40,
  /** Lines in one basket. */
  lines: 2000,
  /** Units or kilograms typed for one line. A barcode typed there by mistake is far beyond it. */
  quantity: 999,
  /** Ways to pay, besides cash. */
  tenders: 12,
  /** Days in one report. */
  days: 3660,
  /** Rows in one answer to a search. */
  results: 50
} as const
