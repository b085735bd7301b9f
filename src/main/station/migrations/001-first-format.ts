/**
 * Records have a UUIDv7 `id`, and carry the station and time that made them. `row` is local to one
 * database, and exists so that the search indexes have a key that VACUUM will not change.
 */

const STAMP = 'station_id TEXT NOT NULL, created_at TEXT NOT NULL'

/** The column that is searched: a name and, if it has an apostrophe, the name without it too. */
function words(name: string): string {
  const joined = `replace(replace(${name}, '''', ''), '’', '')`
  return `words TEXT AS (iif(${name} GLOB '*[''’]*', ${name} || ' ' || ${joined}, ${name}))`
}

/** An index of a table's words, without regard to case or accents. */
function searchIndex(table: string, column: string): string {
  const index = `${table}_search`
  const add = `INSERT INTO ${index} (rowid, words) VALUES (new.row, new.words);`
  const drop = `INSERT INTO ${index} (${index}, rowid, words) VALUES ('delete', old.row, old.words);`
  return `
    CREATE VIRTUAL TABLE ${index} USING fts5(
      words, content = ${table}, content_rowid = row, detail = none, columnsize = 0,
      prefix = '1 2 3', tokenize = 'unicode61 remove_diacritics 2'
    );
    CREATE VIRTUAL TABLE ${table}_words USING fts5vocab(${index}, instance);
    CREATE TRIGGER ${index}_add AFTER INSERT ON ${table}
      WHEN NOT (SELECT defers_search FROM station) BEGIN ${add} END;
    CREATE TRIGGER ${index}_drop AFTER DELETE ON ${table} BEGIN ${drop} END;
    CREATE TRIGGER ${index}_change AFTER UPDATE OF ${column} ON ${table}
      WHEN old.words != new.words BEGIN ${drop} ${add} END;`
}

/** What has happened is never edited. */
function appendOnly(table: string): string {
  const refuse = `BEGIN SELECT raise(ABORT, '${table} is append-only'); END;`
  return `
    CREATE TRIGGER ${table}_stays BEFORE DELETE ON ${table} ${refuse}
    CREATE TRIGGER ${table}_stands BEFORE UPDATE ON ${table} ${refuse}`
}

const station = `
  CREATE TABLE station (
    id TEXT NOT NULL,
    settings TEXT,
    staged_through INTEGER NOT NULL DEFAULT 0,
    defers_search INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE staged (
    row INTEGER PRIMARY KEY AUTOINCREMENT, list TEXT NOT NULL, records TEXT NOT NULL
  ) STRICT;

  CREATE TABLE series (name TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT, WITHOUT ROWID;

  CREATE TABLE done_keys (
    key TEXT PRIMARY KEY, subject TEXT NOT NULL, at INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;`

const staff = `
  CREATE TABLE staff (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    pin_hash TEXT NOT NULL,
    wrong_tries INTEGER NOT NULL DEFAULT 0,
    last_try INTEGER NOT NULL DEFAULT 0,
    archived_at TEXT,
    ${STAMP}
  ) STRICT;

  CREATE TABLE audit (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    action TEXT NOT NULL,
    detail TEXT NOT NULL,
    staff_id TEXT REFERENCES staff (id),
    approver_id TEXT REFERENCES staff (id),
    ${STAMP}
  ) STRICT;
  ${appendOnly('audit')}`

const catalogue = `
  CREATE TABLE products (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    ${words('name')},
    price INTEGER NOT NULL CHECK (price >= 0),
    unit TEXT NOT NULL,
    plu TEXT,
    is_uncoded INTEGER NOT NULL,
    tax_rate INTEGER NOT NULL,
    stock INTEGER NOT NULL,
    archived_at TEXT,
    ${STAMP}
  ) STRICT;
  CREATE UNIQUE INDEX products_by_plu ON products (plu) WHERE plu IS NOT NULL;
  CREATE INDEX uncoded_products ON products (name) WHERE is_uncoded;
  ${searchIndex('products', 'name')}

  CREATE TABLE barcodes (
    gtin TEXT PRIMARY KEY CHECK (length(gtin) = 14),
    printed TEXT NOT NULL,
    product_id TEXT NOT NULL REFERENCES products (id),
    position INTEGER NOT NULL
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX barcodes_by_product ON barcodes (product_id);

  CREATE TABLE stock_moves (
    id TEXT PRIMARY KEY,
    product_id TEXT NOT NULL REFERENCES products (id),
    reason TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    staff_id TEXT NOT NULL REFERENCES staff (id),
    ${STAMP}
  ) STRICT;`

const shifts = `
  CREATE TABLE shifts (
    id TEXT PRIMARY KEY,
    country TEXT NOT NULL,
    float INTEGER NOT NULL,
    opened_by TEXT NOT NULL REFERENCES staff (id),
    counted INTEGER,
    closed_by TEXT REFERENCES staff (id),
    closed_at TEXT,
    ${STAMP}
  ) STRICT;
  CREATE UNIQUE INDEX one_open_shift ON shifts (station_id) WHERE closed_at IS NULL;

  CREATE TABLE cash_moves (
    id TEXT PRIMARY KEY,
    shift_id TEXT NOT NULL REFERENCES shifts (id),
    amount INTEGER NOT NULL,
    reason TEXT NOT NULL,
    staff_id TEXT NOT NULL REFERENCES staff (id),
    ${STAMP}
  ) STRICT;
  CREATE INDEX cash_moves_by_shift ON cash_moves (shift_id);

  CREATE TABLE typos (id TEXT PRIMARY KEY, shift_id TEXT REFERENCES shifts (id), ${STAMP}) STRICT;`

const sales = `
  CREATE TABLE baskets (id TEXT PRIMARY KEY, content TEXT NOT NULL, parked_at TEXT, ${STAMP}) STRICT;

  CREATE TABLE sales (
    id TEXT PRIMARY KEY,
    receipt_number INTEGER NOT NULL,
    original_id TEXT REFERENCES sales (id),
    shift_id TEXT NOT NULL REFERENCES shifts (id),
    staff_id TEXT NOT NULL REFERENCES staff (id),
    country TEXT NOT NULL,
    customer TEXT,
    total INTEGER NOT NULL,
    rounding INTEGER NOT NULL,
    change INTEGER NOT NULL,
    ${STAMP},
    UNIQUE (station_id, receipt_number)
  ) STRICT;
  CREATE INDEX sales_by_shift ON sales (shift_id);
  CREATE INDEX sales_by_time ON sales (created_at);
  CREATE INDEX returns_by_sale ON sales (original_id) WHERE original_id IS NOT NULL;

  CREATE TABLE sale_lines (
    sale_id TEXT NOT NULL REFERENCES sales (id),
    position INTEGER NOT NULL,
    id TEXT NOT NULL,
    product_id TEXT NOT NULL REFERENCES products (id),
    name TEXT NOT NULL,
    unit TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    unit_price INTEGER NOT NULL,
    discount INTEGER NOT NULL,
    total INTEGER NOT NULL,
    tax_rate INTEGER NOT NULL,
    tax INTEGER NOT NULL,
    PRIMARY KEY (sale_id, position)
  ) STRICT, WITHOUT ROWID;

  CREATE TABLE tenders (
    sale_id TEXT NOT NULL REFERENCES sales (id),
    position INTEGER NOT NULL,
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    card_brand TEXT,
    card_last_four TEXT CHECK (length(card_last_four) = 4),
    authorisation TEXT,
    PRIMARY KEY (sale_id, position)
  ) STRICT, WITHOUT ROWID;
  ${['sales', 'sale_lines', 'tenders'].map(appendOnly).join('')}`

const history = `
  CREATE TABLE history (
    id TEXT PRIMARY KEY,
    subject_id TEXT NOT NULL,
    changes TEXT NOT NULL,
    staff_id TEXT REFERENCES staff (id),
    ${STAMP}
  ) STRICT;
  CREATE INDEX history_by_subject ON history (subject_id);`

const clinic = `
  CREATE TABLE patients (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    record_number TEXT NOT NULL UNIQUE,
    name TEXT NOT NULL,
    ${words('name')},
    birth_date TEXT NOT NULL,
    phone TEXT NOT NULL,
    phone_key TEXT,
    merged_into TEXT REFERENCES patients (id),
    moved TEXT,
    ${STAMP}
  ) STRICT;
  CREATE INDEX patients_by_birth ON patients (birth_date);
  CREATE INDEX patients_by_phone ON patients (phone_key) WHERE phone_key IS NOT NULL;
  CREATE INDEX patients_by_heir ON patients (merged_into) WHERE merged_into IS NOT NULL;
  ${searchIndex('patients', 'name')}
  INSERT INTO patients_search (patients_search, rank) VALUES ('secure-delete', 1);

  CREATE TABLE patient_ids (
    kind TEXT NOT NULL,
    value TEXT NOT NULL,
    patient_id TEXT NOT NULL REFERENCES patients (id),
    PRIMARY KEY (value, kind)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX patient_ids_by_patient ON patient_ids (patient_id);

  CREATE TABLE visits (
    id TEXT PRIMARY KEY,
    patient_id TEXT NOT NULL REFERENCES patients (id),
    day TEXT NOT NULL,
    ticket INTEGER NOT NULL,
    reason TEXT NOT NULL,
    priority TEXT NOT NULL,
    status TEXT NOT NULL,
    return_date TEXT,
    ${STAMP},
    UNIQUE (day, station_id, ticket)
  ) STRICT;
  CREATE INDEX visits_by_patient ON visits (patient_id);`

const bank = `
  CREATE TABLE accounts (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    holder TEXT NOT NULL,
    ${words('holder')},
    document TEXT,
    kind TEXT NOT NULL,
    number TEXT NOT NULL,
    account_key TEXT NOT NULL,
    purpose TEXT NOT NULL,
    unchecked TEXT NOT NULL,
    was_typed_twice INTEGER NOT NULL,
    archived_at TEXT,
    ${STAMP}
  ) STRICT;
  CREATE INDEX accounts_by_document ON accounts (document);
  CREATE INDEX accounts_by_key ON accounts (account_key);
  ${searchIndex('accounts', 'holder')}`

export const firstFormat: string = [
  station,
  staff,
  catalogue,
  shifts,
  sales,
  history,
  clinic,
  bank
].join('')
