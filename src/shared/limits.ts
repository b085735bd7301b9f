/** Limits that the page and main both hold to. */
export const LIMITS = {
  name: 120,
  phone: 30,
  barcodes: 20,
  /** Of one patient. */
  ids: 12,
  /** Lines in one basket. */
  lines: 2000,
  /** Units or kilograms typed for one line. A barcode typed there by mistake is far beyond it. */
  quantity: 999,
  /** Ways to pay, besides cash. */
  tenders: 12,
  /** Days in one report. */
  days: 366,
  /** Rows in one answer to a search. */
  results: 50
} as const
