-- What few contracts have: the reading day, the meters' digits and so on, and the dated events, oldest first.
ALTER TABLE contracts ADD COLUMN particulars TEXT NOT NULL DEFAULT '{}';
ALTER TABLE contracts ADD COLUMN history TEXT NOT NULL DEFAULT '[]';

-- Clustered by customer and day, so that one scan reads each customer's readings in order. Bills are never stored.
-- A row with neither a use nor an index is a missed reading. The two JSON columns are null on an ordinary row.
CREATE TABLE readings (
  customer_id INTEGER NOT NULL REFERENCES customers (id) ON DELETE CASCADE,
  read_on TEXT NOT NULL,
  usage TEXT,
  meter_index TEXT,
  details TEXT,
  payment TEXT,
  PRIMARY KEY (customer_id, read_on)
) STRICT, WITHOUT ROWID;
