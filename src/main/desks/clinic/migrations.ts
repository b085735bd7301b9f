import { remade, type Migrations } from '../../store/migrate.ts'

const ADD = 'INSERT INTO patients_search (rowid, words) VALUES (new.row, new.words);'
const DROP = `INSERT INTO patients_search (patients_search, rowid, words) VALUES ('delete', old.row, old.words);`

/** A copy of a station may repeat a record's number, and an heir may have been erased at another lane. */
const patients = `
  ${remade(
    'patients',
    'row, id, record_number, name, birth_date, phone, phone_key, merged_into, moved, station_id, created_at',
    `(row INTEGER PRIMARY KEY,
      id TEXT NOT NULL UNIQUE,
      record_number TEXT NOT NULL,
      name TEXT NOT NULL,
      words TEXT AS (iif(name GLOB '*[''’]*', name || ' ' || replace(replace(name, '''', ''), '’', ''), name)),
      birth_date TEXT NOT NULL,
      phone TEXT NOT NULL,
      phone_key TEXT,
      merged_into TEXT,
      moved TEXT,
      station_id TEXT NOT NULL,
      created_at TEXT NOT NULL) STRICT`
  )}
  CREATE INDEX patients_by_number ON patients (record_number);
  CREATE INDEX patients_by_birth ON patients (birth_date);
  CREATE INDEX patients_by_phone ON patients (phone_key) WHERE phone_key IS NOT NULL;
  CREATE INDEX patients_by_heir ON patients (merged_into) WHERE merged_into IS NOT NULL;
  CREATE TRIGGER patients_search_add AFTER INSERT ON patients
    WHEN NOT (SELECT defers_search FROM station) BEGIN ${ADD} END;
  CREATE TRIGGER patients_search_drop AFTER DELETE ON patients BEGIN ${DROP} END;
  CREATE TRIGGER patients_search_change AFTER UPDATE OF name ON patients
    WHEN old.words != new.words BEGIN ${DROP} ${ADD} END;`

/** Two lanes that are apart may each register one person, and both records are kept. */
const ids = `
  ${remade(
    'patient_ids',
    'kind, value, patient_id, is_vouched',
    `(kind TEXT NOT NULL,
      value TEXT NOT NULL,
      patient_id TEXT NOT NULL REFERENCES patients (id),
      is_vouched INTEGER NOT NULL DEFAULT 0,
      PRIMARY KEY (value, kind, patient_id)) STRICT, WITHOUT ROWID`
  )}
  CREATE INDEX patient_ids_by_patient ON patient_ids (patient_id);`

const visits = `
  ${remade(
    'visits',
    'rowid, id, patient_id, day, ticket, reason, priority, status, return_date, station_id, created_at',
    `(id TEXT PRIMARY KEY,
      patient_id TEXT NOT NULL REFERENCES patients (id),
      day TEXT NOT NULL,
      ticket INTEGER NOT NULL,
      reason TEXT NOT NULL,
      priority TEXT NOT NULL,
      status TEXT NOT NULL,
      return_date TEXT,
      moment INTEGER NOT NULL DEFAULT 0,
      station_id TEXT NOT NULL,
      created_at TEXT NOT NULL) STRICT`
  )}
  CREATE INDEX visits_by_day ON visits (day);
  CREATE INDEX visits_by_patient ON visits (patient_id);`

export const clinicMigrations: Migrations = { 6: patients + ids + visits }
