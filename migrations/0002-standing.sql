-- Where every wagon stands. The log of moves is only ever added to, and the rest follows from it.
-- src-main/store/standing/upgrade.ts then fills these tables from the trains and plans of schema 1.

-- Rises with every change to where a yard's wagons are, or to what is known of them.
ALTER TABLE yards ADD COLUMN standing_version INTEGER NOT NULL DEFAULT 0;

-- When the last wagon left its arrival.
ALTER TABLE trains ADD COLUMN cleared_at TEXT;
DROP INDEX trains_expected;
CREATE INDEX trains_unplanned ON trains (yard_id, cleared_at) WHERE revision_id IS NULL AND deleted = 0;

-- A rail is a place too, and keeps its id whatever it is called.
CREATE TABLE places (
  id       INTEGER PRIMARY KEY,
  yard_id  INTEGER NOT NULL REFERENCES yards,
  kind     TEXT NOT NULL CHECK (kind IN ('arrival', 'lead', 'rail', 'departure')),
  name     TEXT NOT NULL,
  train_id INTEGER REFERENCES trains,
  -- A rail that the yard no longer has.
  removed  INTEGER NOT NULL DEFAULT 0 CHECK (removed IN (0, 1)),
  -- Why a rail must be checked, in each language.
  doubt    TEXT CHECK (json_valid(doubt)),
  -- The visits that stand here, in order.
  cars     TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(cars))
) STRICT;

CREATE INDEX places_by_name ON places (yard_id, kind, name) WHERE train_id IS NULL;
CREATE UNIQUE INDEX places_of_train ON places (train_id, kind) WHERE train_id IS NOT NULL;
CREATE INDEX places_occupied ON places (yard_id) WHERE cars <> '[]';

-- Ordered by id, since times have only minutes.
CREATE TABLE moves (
  id         INTEGER PRIMARY KEY,
  yard_id    INTEGER NOT NULL REFERENCES yards,
  at         TEXT NOT NULL,
  cause      TEXT NOT NULL,
  kind       TEXT,
  takes_back INTEGER REFERENCES moves,
  -- Which visits went from where to where. src-main/store/standing/entries.ts has the form.
  transfers  TEXT NOT NULL CHECK (json_valid(transfers))
) STRICT;

CREATE TRIGGER moves_never_change BEFORE UPDATE ON moves
BEGIN
  SELECT RAISE(ABORT, 'a logged move never changes');
END;

CREATE TRIGGER moves_are_kept BEFORE DELETE ON moves
BEGIN
  SELECT RAISE(ABORT, 'a logged move is taken back by another');
END;

-- One stay of a wagon in a yard.
CREATE TABLE visits (
  id       INTEGER PRIMARY KEY,
  train_id INTEGER REFERENCES trains,
  -- On its train's list, from 1; NULL if it is on none.
  position INTEGER,
  -- What is known beyond its line on the list, or all that is known if it has none.
  facts    TEXT CHECK (json_valid(facts)),
  -- NULL once it has left.
  place_id INTEGER REFERENCES places,
  move_id  INTEGER REFERENCES moves
) STRICT;

CREATE INDEX visits_of_train ON visits (train_id);

-- In the order in which a yard met them.
CREATE TABLE destinations (
  id      INTEGER PRIMARY KEY,
  yard_id INTEGER NOT NULL REFERENCES yards,
  key     TEXT NOT NULL,
  name    TEXT NOT NULL,
  UNIQUE (yard_id, key)
) STRICT;

-- What a plan's car numbers and rail names stand for. Plans that were over before schema 2 have no row.
CREATE TABLE bindings (
  revision_id  INTEGER PRIMARY KEY REFERENCES revisions,
  -- The train whose lead and departure its engine uses. It lasts through the plans for the rest.
  train_id     INTEGER NOT NULL REFERENCES trains,
  visits       TEXT NOT NULL CHECK (json_valid(visits)),
  -- One place for each of the revision's `rails`.
  rail_ids     TEXT NOT NULL CHECK (json_valid(rail_ids)),
  -- The logged move of each ticked task, and then that of the train leaving.
  ticks        TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(ticks)),
  -- Its yard was changed under schema 1, which cannot tell whether that concerned its rails.
  was_outdated INTEGER NOT NULL DEFAULT 0 CHECK (was_outdated IN (0, 1))
) STRICT;

-- The rail that an incident names, and the logged moves that say where its wagons went.
ALTER TABLE incidents ADD COLUMN rail_id INTEGER REFERENCES places;
ALTER TABLE incidents ADD COLUMN moves TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(moves));
