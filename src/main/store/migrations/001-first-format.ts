/**
 * Records have a UUIDv7 `id`, and carry the station and time that made them. `row` is local to one
 * database, and exists so that the search indexes have a key that VACUUM will not change.
 */

const STAMP = 'station_id TEXT NOT NULL, created_at TEXT NOT NULL'

/** An index of the words in one column, without regard to case or accents. */
function searchIndex(table: string, column: string): string {
  const index = `${table}_search`
  const add = `INSERT INTO ${index} (rowid, ${column}) VALUES (new.row, new.${column});`
  const drop = `INSERT INTO ${index} (${index}, rowid, ${column}) VALUES ('delete', old.row, old.${column});`
  return `
    CREATE VIRTUAL TABLE ${index} USING fts5(
      ${column}, content = ${table}, content_rowid = row, detail = none, columnsize = 0,
      prefix = '1 2 3', tokenize = 'unicode61 remove_diacritics 2'
    );
    CREATE TRIGGER ${index}_add AFTER INSERT ON ${table} BEGIN ${add} END;
    CREATE TRIGGER ${index}_drop AFTER DELETE ON ${table} BEGIN ${drop} END;
    CREATE TRIGGER ${index}_change AFTER UPDATE OF ${column} ON ${table} BEGIN ${drop} ${add} END;`
}

const station = `
  CREATE TABLE station (id TEXT NOT NULL, settings TEXT) STRICT;

  CREATE TABLE done_keys (
    key TEXT PRIMARY KEY, subject TEXT NOT NULL, at INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;`

const checkout = `
  CREATE TABLE products (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    price INTEGER NOT NULL CHECK (price >= 0),
    unit TEXT NOT NULL CHECK (unit IN ('each', 'kg')),
    plu TEXT UNIQUE,
    ${STAMP}
  ) STRICT;

  CREATE TABLE barcodes (
    gtin TEXT PRIMARY KEY CHECK (length(gtin) = 14),
    product_id TEXT NOT NULL REFERENCES products (id)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE baskets (id TEXT PRIMARY KEY, content TEXT NOT NULL, ${STAMP}) STRICT;

  CREATE TABLE sales (
    id TEXT PRIMARY KEY,
    receipt_number INTEGER NOT NULL,
    total INTEGER NOT NULL,
    change INTEGER NOT NULL,
    ${STAMP},
    UNIQUE (station_id, receipt_number)
  ) STRICT;

  CREATE TABLE sale_lines (
    sale_id TEXT NOT NULL REFERENCES sales (id),
    position INTEGER NOT NULL,
    id TEXT NOT NULL,
    product_id TEXT NOT NULL REFERENCES products (id),
    name TEXT NOT NULL,
    unit TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    unit_price INTEGER NOT NULL,
    total INTEGER NOT NULL,
    PRIMARY KEY (sale_id, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE tenders (
    sale_id TEXT NOT NULL REFERENCES sales (id),
    position INTEGER NOT NULL,
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    card_brand TEXT,
    card_last_four TEXT CHECK (length(card_last_four) = 4),
    PRIMARY KEY (sale_id, position)
  ) STRICT, WITHOUT ROWID;`

const clinic = `
  CREATE TABLE patients (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    birth_date TEXT NOT NULL,
    phone TEXT NOT NULL,
    ${STAMP}
  ) STRICT;
  ${searchIndex('patients', 'name')}

  CREATE TABLE patient_ids (
    kind TEXT NOT NULL,
    value TEXT NOT NULL,
    patient_id TEXT NOT NULL REFERENCES patients (id),
    PRIMARY KEY (value, kind)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX patient_ids_by_patient ON patient_ids (patient_id);`

const bank = `
  CREATE TABLE accounts (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    holder TEXT NOT NULL,
    document TEXT NOT NULL,
    number TEXT NOT NULL,
    verified INTEGER NOT NULL CHECK (verified IN (0, 1)),
    ${STAMP}
  ) STRICT;
  CREATE INDEX accounts_by_document ON accounts (document);
  ${searchIndex('accounts', 'holder')}`

export const firstFormat: string = station + checkout + clinic + bank
