import { remade, type Migrations } from '../../store/migrate.ts'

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

const APPEND_ONLY = `BEGIN SELECT raise(ABORT, 'sales is append-only'); END;`

/** Two lanes that are apart may each give a code to an item, and both must be kept. */
const sharedCodes = `
  DROP INDEX products_by_plu;
  CREATE INDEX products_by_plu ON products (plu) WHERE plu IS NOT NULL;
  ${remade(
    'barcodes',
    'gtin, printed, product_id, position',
    `(gtin TEXT NOT NULL CHECK (length(gtin) = 14),
      printed TEXT NOT NULL,
      product_id TEXT NOT NULL REFERENCES products (id),
      position INTEGER NOT NULL,
      PRIMARY KEY (gtin, product_id)) STRICT, WITHOUT ROWID`
  )}
  CREATE INDEX barcodes_by_product ON barcodes (product_id);`

/** A copy of a station may repeat a receipt's number, or open a second shift, and a finished sale is never refused. */
const sharedSales = `
  DROP INDEX one_open_shift;
  CREATE INDEX open_shifts ON shifts (station_id) WHERE closed_at IS NULL;
  ${remade(
    'sales',
    `rowid, id, receipt_number, kind, original_id, shift_id, staff_id, country, customer, buyer, total, rounding,
     change, station_id, created_at`,
    `(id TEXT PRIMARY KEY,
      receipt_number INTEGER NOT NULL,
      kind TEXT,
      original_id TEXT REFERENCES sales (id),
      shift_id TEXT NOT NULL REFERENCES shifts (id),
      staff_id TEXT NOT NULL REFERENCES staff (id),
      country TEXT NOT NULL,
      customer TEXT,
      buyer TEXT,
      total INTEGER NOT NULL,
      rounding INTEGER NOT NULL,
      change INTEGER NOT NULL,
      moment INTEGER NOT NULL DEFAULT 0,
      station_id TEXT NOT NULL,
      created_at TEXT NOT NULL) STRICT`
  )}
  CREATE INDEX sales_by_number ON sales (receipt_number);
  CREATE INDEX sales_by_station ON sales (station_id, receipt_number);
  CREATE INDEX sales_by_shift ON sales (shift_id);
  CREATE INDEX sales_by_time ON sales (created_at);
  CREATE INDEX sales_by_moment ON sales (moment);
  CREATE INDEX returns_by_sale ON sales (original_id) WHERE original_id IS NOT NULL;
  CREATE TRIGGER sales_stays BEFORE DELETE ON sales ${APPEND_ONLY}
  CREATE TRIGGER sales_stands BEFORE UPDATE ON sales ${APPEND_ONLY}`

/** Stock is the last count and the moves after it. What each item has now is taken as counted. */
const sharedStock = `
  ALTER TABLE products ADD counted INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE products ADD counted_at INTEGER NOT NULL DEFAULT 0;
  UPDATE products SET counted = stock WHERE stock != 0;
  ALTER TABLE stock_moves ADD moment INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX stock_moves_by_product ON stock_moves (product_id);`

export const checkoutMigrations: Migrations = {
  5: basketLines,
  6: sharedCodes + sharedSales + sharedStock
}
