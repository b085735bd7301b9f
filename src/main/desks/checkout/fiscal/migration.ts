const KEPT = `BEGIN SELECT raise(ABORT, 'fiscal records are kept'); END;`

/**
 * A note's protocol, its replacement, its cancelling and its ending each happen once, and are fields of their own.
 * So lanes that hear of them in any order agree.
 */
export const fiscalNotes: string = `
  ALTER TABLE products ADD ncm TEXT NOT NULL DEFAULT '';
  ALTER TABLE products ADD cest TEXT NOT NULL DEFAULT '';
  ALTER TABLE products ADD origin INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE products ADD tax_profile TEXT NOT NULL DEFAULT '';
  ALTER TABLE station ADD signer TEXT;
  ALTER TABLE station ADD authority_trouble TEXT;

  CREATE TABLE fiscal_setup (id TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  CREATE TABLE fiscal_series (id TEXT PRIMARY KEY, series INTEGER NOT NULL, first INTEGER NOT NULL) STRICT;
  CREATE TABLE tax_profiles (
    name TEXT NOT NULL, from_day TEXT NOT NULL, terms TEXT NOT NULL, PRIMARY KEY (name, from_day)
  ) STRICT;
  CREATE TABLE reform_rates (
    from_day TEXT PRIMARY KEY, state INTEGER NOT NULL, city INTEGER NOT NULL, cbs INTEGER
  ) STRICT;

  CREATE TABLE fiscal_documents (id TEXT PRIMARY KEY, packed TEXT NOT NULL) STRICT;
  CREATE TABLE fiscal_notes (
    id TEXT PRIMARY KEY,
    sale_id TEXT,
    environment TEXT NOT NULL,
    series INTEGER NOT NULL,
    number INTEGER NOT NULL,
    is_offline INTEGER NOT NULL,
    access_key TEXT NOT NULL,
    issued_at TEXT NOT NULL,
    document_id TEXT NOT NULL,
    protocol TEXT,
    authorised_at TEXT,
    rejection TEXT,
    is_replaced INTEGER NOT NULL DEFAULT 0,
    cancel_reason TEXT,
    ending TEXT,
    ending_id TEXT,
    tended_by TEXT NOT NULL,
    is_open INTEGER AS (
      sale_id IS NOT NULL AND ending IS NULL
      AND (protocol IS NULL OR is_replaced OR cancel_reason IS NOT NULL)
    )
  ) STRICT;
  CREATE INDEX notes_by_sale ON fiscal_notes (sale_id);
  CREATE INDEX notes_by_number ON fiscal_notes (number, series);
  CREATE INDEX notes_by_series ON fiscal_notes (environment, series, number);
  CREATE INDEX notes_by_time ON fiscal_notes (issued_at, id);
  CREATE INDEX open_notes ON fiscal_notes (issued_at) WHERE is_open;
  CREATE INDEX referred_notes ON fiscal_notes (issued_at) WHERE ending IN ('kept', 'taken');
  CREATE TABLE fiscal_voids (
    id TEXT PRIMARY KEY,
    environment TEXT NOT NULL,
    series INTEGER NOT NULL,
    first INTEGER NOT NULL,
    last INTEGER NOT NULL,
    document_id TEXT,
    station_id TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
  CREATE TABLE skipped_numbers (
    environment TEXT NOT NULL, series INTEGER NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL
  ) STRICT;
  CREATE TRIGGER fiscal_notes_stay BEFORE DELETE ON fiscal_notes ${KEPT}
  CREATE TRIGGER fiscal_documents_stay BEFORE DELETE ON fiscal_documents ${KEPT}
  CREATE TRIGGER fiscal_documents_stand BEFORE UPDATE ON fiscal_documents ${KEPT}

  CREATE TABLE supplier_invoices (
    id TEXT PRIMARY KEY,
    access_key TEXT NOT NULL,
    title TEXT NOT NULL,
    station_id TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX supplier_invoices_by_key ON supplier_invoices (access_key);
  CREATE TABLE supplier_items (
    supplier TEXT NOT NULL,
    code TEXT NOT NULL,
    product_id TEXT NOT NULL REFERENCES products (id),
    in_each INTEGER NOT NULL,
    PRIMARY KEY (supplier, code)
  ) STRICT;`
