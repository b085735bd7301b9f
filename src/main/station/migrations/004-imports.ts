/** A data folder that a command has made has a country before it has any other setting. */
export const imports = `
  ALTER TABLE station ADD country TEXT;
  CREATE TABLE mappings (key TEXT PRIMARY KEY, answers TEXT NOT NULL) STRICT, WITHOUT ROWID;`
