-- The timetable of a yard, and the plan for all of its trains.

CREATE TABLE timetables (
  yard_id  INTEGER PRIMARY KEY REFERENCES yards,
  version  INTEGER NOT NULL,
  document BLOB NOT NULL
) STRICT;

-- What became of a departure: it is late, cancelled, or has left. The newest row for a departure counts.
CREATE TABLE departure_facts (
  id       INTEGER PRIMARY KEY,
  yard_id  INTEGER NOT NULL REFERENCES yards,
  -- Its time by the timetable, or the time of the fact for a departure that has none.
  due      TEXT NOT NULL,
  document BLOB NOT NULL
) STRICT;

CREATE INDEX departure_facts_by_time ON departure_facts (yard_id, due);

-- The newest that is not withdrawn is in force. Releasing one deletes those before it: the log keeps what was done.
CREATE TABLE shift_plans (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  yard_id     INTEGER NOT NULL REFERENCES yards,
  number      INTEGER NOT NULL,
  made_at     TEXT NOT NULL,
  released_at TEXT,
  withdrawn   INTEGER NOT NULL DEFAULT 0 CHECK (withdrawn IN (0, 1)),
  document    BLOB NOT NULL,
  UNIQUE (yard_id, number)
) STRICT;

-- A tick belongs to the number of a step, and so outlasts the revision.
CREATE TABLE shift_ticks (
  yard_id   INTEGER NOT NULL REFERENCES yards,
  step      INTEGER NOT NULL,
  ticked_at TEXT NOT NULL,
  -- Missing for taking an arrival to the hump, which changes no wagon's place.
  move_id   INTEGER REFERENCES moves,
  -- Where a cut ran, if not onto its own rail.
  rail_id   INTEGER REFERENCES places,
  PRIMARY KEY (yard_id, step)
) STRICT, WITHOUT ROWID;

-- The reports since the last release, with what it takes to withdraw each.
CREATE TABLE shift_reports (
  id       INTEGER PRIMARY KEY,
  yard_id  INTEGER NOT NULL REFERENCES yards,
  document BLOB NOT NULL
) STRICT;
