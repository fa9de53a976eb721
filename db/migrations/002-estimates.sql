-- What came of an estimate stands apart from it, so that the issued record itself never changes.
CREATE TABLE estimate_outcomes (
  estimate_id INTEGER PRIMARY KEY REFERENCES estimates (id) ON DELETE CASCADE,
  outcome TEXT NOT NULL CHECK (outcome IN ('won', 'lost')),
  contract_id INTEGER REFERENCES contracts (id) ON DELETE SET NULL
) STRICT;

CREATE INDEX estimate_outcomes_contract ON estimate_outcomes (contract_id);

CREATE TABLE estimate_drafts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  customer_id INTEGER REFERENCES customers (id) ON DELETE CASCADE,
  saved_at TEXT NOT NULL,
  addressee TEXT NOT NULL,
  search_key TEXT NOT NULL,
  -- The Estimate screen's form, as typed.
  form TEXT NOT NULL
) STRICT;

CREATE INDEX estimate_drafts_customer ON estimate_drafts (customer_id);
