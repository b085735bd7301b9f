import type { Migrations } from '../../store/migrate.ts'

/** A basket's lines leave its JSON, so that a scan writes one row. `place` is their order. */
const basketLines = `
  CREATE TABLE basket_lines (
    place INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    basket_id TEXT NOT NULL REFERENCES baskets (id) ON DELETE CASCADE,
    content TEXT NOT NULL,
    product_id TEXT AS (content ->> 'productId'),
    is_plain INTEGER AS (
      content ->> 'unit' = 'each' AND content ->> 'printedPrice' IS NULL AND content ->> 'discount' = 0
    )
  ) STRICT;
  CREATE INDEX basket_lines_by_item ON basket_lines (basket_id, product_id, is_plain);

  INSERT INTO basket_lines (id, basket_id, content)
    SELECT line.value ->> 'id', baskets.id, line.value
    FROM baskets, json_each(baskets.content, '$.lines') AS line ORDER BY baskets.id, line.key;

  ALTER TABLE baskets ADD line_count INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE baskets ADD total INTEGER NOT NULL DEFAULT 0;
  UPDATE baskets SET
    line_count = json_array_length(content, '$.lines'),
    total = (SELECT coalesce(sum(value ->> 'total'), 0) FROM json_each(content, '$.lines')),
    content = json_remove(content, '$.lines');`

export const checkoutMigrations: Migrations = { 5: basketLines }
