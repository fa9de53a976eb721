-- Money and quantities are decimal text, dates are ISO text, and lists are JSON.

CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

-- A deleted customer or contract is only marked, so that deleting can be undone.
CREATE TABLE customers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL DEFAULT 1,
  number TEXT NOT NULL,
  name TEXT NOT NULL,
  kana TEXT NOT NULL,
  postal_code TEXT NOT NULL,
  address TEXT NOT NULL,
  phone TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('person', 'company')),
  note TEXT NOT NULL,
  premises TEXT NOT NULL,
  is_sample INTEGER NOT NULL DEFAULT 0,
  is_deleted INTEGER NOT NULL DEFAULT 0,
  name_key TEXT NOT NULL,
  search_key TEXT NOT NULL
) STRICT;

CREATE UNIQUE INDEX customers_number ON customers (number) WHERE number <> '' AND is_deleted = 0;
CREATE INDEX customers_samples ON customers (id) WHERE is_sample = 1 AND is_deleted = 0;
-- Search reads these two alone, already in the order that it lists.
CREATE INDEX customers_search_by_number ON customers (is_deleted, number, search_key);
CREATE INDEX customers_search_by_name ON customers (is_deleted, name_key, search_key);

CREATE TABLE contracts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  revision INTEGER NOT NULL DEFAULT 1,
  customer_id INTEGER NOT NULL REFERENCES customers (id) ON DELETE CASCADE,
  tariff_id TEXT NOT NULL,
  starts_on TEXT NOT NULL,
  ends_on TEXT CHECK (ends_on >= starts_on),
  meters INTEGER NOT NULL CHECK (meters >= 1),
  equipment TEXT NOT NULL,
  quantities TEXT NOT NULL,
  is_deleted INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX contracts_customer ON contracts (customer_id, starts_on);

-- The next five tables hold the office's own data alone. What ships with the program is never stored.
CREATE TABLE tariff_versions (
  id TEXT NOT NULL,
  effective_from TEXT NOT NULL,
  content TEXT NOT NULL,
  PRIMARY KEY (id, effective_from)
) STRICT;

CREATE TABLE confirmations (
  key TEXT PRIMARY KEY,
  confirmed_on TEXT NOT NULL,
  who TEXT NOT NULL
) STRICT;

CREATE TABLE fuel_averages (
  month TEXT NOT NULL,
  fuel TEXT NOT NULL,
  price TEXT NOT NULL,
  PRIMARY KEY (month, fuel)
) STRICT;

CREATE TABLE trade_statistics (
  month TEXT NOT NULL,
  fuel TEXT NOT NULL,
  tonnes TEXT NOT NULL,
  thousand_yen TEXT NOT NULL,
  PRIMARY KEY (month, fuel)
) STRICT;

CREATE TABLE subsidies (
  month TEXT PRIMARY KEY,
  yen_per_m3 TEXT NOT NULL,
  is_confirmed INTEGER NOT NULL
) STRICT;

CREATE TABLE estimate_series (
  series TEXT PRIMARY KEY,
  last_serial INTEGER NOT NULL
) STRICT;

-- Thousands of estimates share one image.
CREATE TABLE seals (
  id INTEGER PRIMARY KEY,
  image TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE estimates (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  number TEXT NOT NULL UNIQUE,
  kind TEXT NOT NULL,
  customer_id INTEGER REFERENCES customers (id) ON DELETE SET NULL,
  issued_on TEXT NOT NULL,
  valid_until TEXT NOT NULL,
  total TEXT NOT NULL,
  addressee TEXT NOT NULL,
  note TEXT NOT NULL,
  search_key TEXT NOT NULL,
  seal_id INTEGER REFERENCES seals (id),
  -- The issuer, inputs, tariff versions, prices and results, as they stood.
  frozen TEXT NOT NULL
) STRICT;

CREATE INDEX estimates_customer ON estimates (customer_id);

CREATE TABLE estimate_versions (
  version_key TEXT NOT NULL,
  estimate_id INTEGER NOT NULL REFERENCES estimates (id),
  PRIMARY KEY (version_key, estimate_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE change_log (
  id INTEGER PRIMARY KEY,
  at TEXT NOT NULL,
  who TEXT NOT NULL,
  entity TEXT NOT NULL,
  key TEXT NOT NULL,
  -- Whose personal data the entry holds.
  customer_id INTEGER,
  before TEXT,
  after TEXT
) STRICT;

CREATE INDEX change_log_entity ON change_log (entity);
CREATE INDEX change_log_customer ON change_log (customer_id) WHERE customer_id IS NOT NULL;
