const REFUSE = `BEGIN SELECT raise(ABORT, 'exceptions is append-only'); END;`

/** An exception is an entry of the audit log, with the figures that reports add up. */
const exceptions = `
  ALTER TABLE audit ADD deed TEXT;

  CREATE TABLE exceptions (
    id TEXT PRIMARY KEY REFERENCES audit (id),
    kind TEXT NOT NULL,
    amount INTEGER NOT NULL,
    country TEXT NOT NULL,
    basket_id TEXT,
    shift_id TEXT REFERENCES shifts (id),
    staff_id TEXT NOT NULL REFERENCES staff (id),
    is_approved INTEGER NOT NULL,
    station_id TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX exceptions_by_basket ON exceptions (basket_id);
  CREATE INDEX exceptions_by_shift ON exceptions (shift_id);
  CREATE INDEX exceptions_by_time ON exceptions (created_at);
  CREATE TRIGGER exceptions_stays BEFORE DELETE ON exceptions ${REFUSE}
  CREATE TRIGGER exceptions_stands BEFORE UPDATE ON exceptions ${REFUSE}`

/** A sale with no kind is a return if it has an original. Every receipt so far is taken to have been printed. */
const sales = `
  ALTER TABLE sales ADD kind TEXT;
  ALTER TABLE sales ADD buyer TEXT;
  ALTER TABLE sale_lines ADD is_damaged INTEGER NOT NULL DEFAULT 0;

  CREATE TABLE printed (sale_id TEXT PRIMARY KEY REFERENCES sales (id)) STRICT, WITHOUT ROWID;
  INSERT INTO printed SELECT id FROM sales;`

const shifts = `
  ALTER TABLE cash_moves ADD approver_id TEXT REFERENCES staff (id);

  CREATE TABLE shift_counts (
    shift_id TEXT NOT NULL REFERENCES shifts (id),
    kind TEXT NOT NULL,
    counted INTEGER NOT NULL,
    PRIMARY KEY (shift_id, kind)
  ) STRICT, WITHOUT ROWID;`

const clock = `
  ALTER TABLE station ADD clock_seen TEXT;
  UPDATE station SET clock_seen = (SELECT created_at FROM sales ORDER BY rowid DESC LIMIT 1);`

export const tillExceptions: string = exceptions + sales + shifts + clock
