-- One dispatcher's turn of duty, and what the next was told. Times are the yard's.
CREATE TABLE handovers (
  id          INTEGER PRIMARY KEY,
  yard_id     INTEGER NOT NULL REFERENCES yards,
  began_at    TEXT NOT NULL,
  -- Missing while it lasts.
  ended_at    TEXT,
  on_duty     TEXT NOT NULL,
  relieved_by TEXT NOT NULL,
  text        TEXT NOT NULL
) STRICT;

CREATE INDEX handovers_by_end ON handovers (yard_id, ended_at);

-- The rules against which a single train left, in each language. Those of a run are in its fact.
CREATE TABLE logged_breaches (
  move_id INTEGER PRIMARY KEY REFERENCES moves,
  texts   TEXT NOT NULL CHECK (json_valid(texts))
) STRICT;
