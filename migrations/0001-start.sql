-- Times are the yard's wall clock, as 2026-03-09T06:15.
-- A BLOB document is JSON compressed with zlib, whose checksum also shows damage that SQLite cannot see.
-- A digest stands for a yard's or a train's content. A plan is out of date while its digests differ from theirs.
-- Deleting only sets a mark, so that it can be undone with all that hangs on the record.

CREATE TABLE settings (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL CHECK (json_valid(value))
) STRICT, WITHOUT ROWID;

-- Which column is which field, for files with the same headers.
CREATE TABLE column_choices (
  signature TEXT PRIMARY KEY,
  columns   TEXT NOT NULL CHECK (json_valid(columns))
) STRICT;

CREATE TABLE yards (
  id       INTEGER PRIMARY KEY,
  version  INTEGER NOT NULL DEFAULT 1,
  deleted  INTEGER NOT NULL DEFAULT 0 CHECK (deleted IN (0, 1)),
  digest   TEXT NOT NULL,
  document BLOB NOT NULL
) STRICT;

-- Each yard as some plan found it.
CREATE TABLE yard_snapshots (
  digest   TEXT PRIMARY KEY,
  document BLOB NOT NULL
) STRICT;

CREATE TABLE trains (
  id          INTEGER PRIMARY KEY,
  version     INTEGER NOT NULL DEFAULT 1,
  deleted     INTEGER NOT NULL DEFAULT 0 CHECK (deleted IN (0, 1)),
  yard_id     INTEGER NOT NULL REFERENCES yards,
  -- The plan in force, if there is one.
  revision_id INTEGER REFERENCES revisions,
  added_at    TEXT NOT NULL,
  digest      TEXT NOT NULL,
  -- Taken from the document, so that the board need not open it.
  name                     TEXT NOT NULL,
  arrival                  TEXT,
  cars                     INTEGER NOT NULL,
  destinations             INTEGER NOT NULL,
  cars_without_destination INTEGER NOT NULL,
  day                      TEXT NOT NULL AS (substr(coalesce(arrival, added_at), 1, 10)),
  document    BLOB NOT NULL
) STRICT;

CREATE INDEX trains_by_day ON trains (yard_id, day);
CREATE INDEX trains_expected ON trains (yard_id) WHERE revision_id IS NULL AND deleted = 0;

-- The index of wagon numbers. `tail` is a number's last three characters, backwards.
CREATE TABLE car_numbers (
  tail     TEXT NOT NULL,
  train_id INTEGER NOT NULL REFERENCES trains,
  position INTEGER NOT NULL,
  number   TEXT NOT NULL,
  PRIMARY KEY (tail, train_id, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE revisions (
  id           INTEGER PRIMARY KEY,
  yard_id      INTEGER NOT NULL REFERENCES yards,
  yard_digest  TEXT NOT NULL REFERENCES yard_snapshots,
  number       INTEGER NOT NULL,
  -- The revision whose rest this one plans, and the last incident that had stopped it.
  resumes_id   INTEGER REFERENCES revisions,
  incident     TEXT CHECK (json_valid(incident)),
  made_at      TEXT NOT NULL,
  released_at  TEXT,
  done_at      TEXT,
  superseded   INTEGER NOT NULL DEFAULT 0 CHECK (superseded IN (0, 1)),
  done         INTEGER NOT NULL DEFAULT 0,
  -- Taken from the document.
  tasks        INTEGER NOT NULL,
  under_way    INTEGER NOT NULL CHECK (under_way IN (0, 1)),
  rails        TEXT NOT NULL CHECK (json_valid(rails)),
  hold_from    TEXT,
  hold_until   TEXT,
  rails_used   INTEGER NOT NULL,
  cuts         INTEGER NOT NULL,
  pulls        INTEGER NOT NULL,
  optimal      INTEGER NOT NULL CHECK (optimal IN (0, 1)),
  breaks_rules INTEGER NOT NULL CHECK (breaks_rules IN (0, 1)),
  document     BLOB NOT NULL,
  CHECK (done BETWEEN 0 AND tasks),
  CHECK (done = 0 OR released_at IS NOT NULL),
  CHECK ((hold_from IS NULL) = (hold_until IS NULL))
) STRICT;

CREATE INDEX revisions_in_force ON revisions (yard_id, done_at) WHERE superseded = 0;

CREATE TRIGGER plans_never_change BEFORE UPDATE OF document, yard_digest, number, incident ON revisions
BEGIN
  SELECT RAISE(ABORT, 'a stored plan never changes');
END;

-- The arrivals that a revision sorts, in the order of going over the hump.
CREATE TABLE revision_trains (
  revision_id  INTEGER NOT NULL REFERENCES revisions,
  position     INTEGER NOT NULL,
  train_id     INTEGER NOT NULL REFERENCES trains,
  train_digest TEXT NOT NULL,
  PRIMARY KEY (revision_id, position)
) STRICT, WITHOUT ROWID;

CREATE UNIQUE INDEX revisions_of_train ON revision_trains (train_id, revision_id);

-- What went wrong while a revision was worked. It is kept even if no plan for the rest is found.
CREATE TABLE incidents (
  id           INTEGER PRIMARY KEY,
  revision_id  INTEGER NOT NULL REFERENCES revisions,
  reported_at  TEXT NOT NULL,
  incident     TEXT NOT NULL CHECK (json_valid(incident)),
  changed_yard INTEGER NOT NULL CHECK (changed_yard IN (0, 1)),
  UNIQUE (revision_id, incident)
) STRICT;
