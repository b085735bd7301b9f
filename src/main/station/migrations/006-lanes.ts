/** `moment` is a clock that never runs backwards, and never lags behind a change that it has seen. */
const clock = `
  ALTER TABLE station ADD moment INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE station ADD clock_offset INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX audit_by_time ON audit (created_at);`

/** What one station keeps for itself about its shop. All are empty at a lone station. */
const own = `
  CREATE TABLE membership (
    lane INTEGER NOT NULL,
    shop_key TEXT NOT NULL,
    login TEXT NOT NULL,
    position INTEGER NOT NULL DEFAULT 0,
    mark TEXT,
    is_comparing INTEGER NOT NULL,
    contact_at TEXT,
    lanes TEXT NOT NULL DEFAULT '[]'
  ) STRICT;

  CREATE TABLE touched (row INTEGER PRIMARY KEY, name TEXT NOT NULL, key TEXT NOT NULL, field TEXT) STRICT;

  CREATE TABLE versions (
    name TEXT NOT NULL, key TEXT NOT NULL, subject TEXT, moments TEXT NOT NULL, PRIMARY KEY (name, key)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX versions_by_subject ON versions (subject) WHERE subject IS NOT NULL;

  CREATE TABLE outbox (
    row INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    is_sent INTEGER NOT NULL DEFAULT 0,
    is_applied INTEGER NOT NULL DEFAULT 1,
    subject TEXT,
    erases TEXT NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX outbox_by_sending ON outbox (is_sent);

  CREATE TABLE on_server (digest INTEGER PRIMARY KEY) STRICT;

  CREATE TABLE set_aside (
    row INTEGER PRIMARY KEY, digest INTEGER NOT NULL UNIQUE, subject TEXT, change TEXT, problem TEXT NOT NULL
  ) STRICT;

  CREATE TABLE suspects (kind TEXT NOT NULL, subject TEXT NOT NULL, PRIMARY KEY (kind, subject)) STRICT, WITHOUT ROWID;`

const shared = `
  CREATE TABLE erasures (id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
  CREATE TABLE lanes (id TEXT PRIMARY KEY, number INTEGER NOT NULL, copy_of INTEGER) STRICT, WITHOUT ROWID;
  CREATE TABLE dismissals (id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
  CREATE TABLE shop_settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`

export const lanes: string = clock + own + shared
