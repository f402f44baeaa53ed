-- One kind of revision, tick and report for every plan. None of them is ever deleted.
-- unpacked() and packed() open and pack a document; src-main/store/schema.ts defines them.

CREATE TABLE new_revisions (
  id           INTEGER PRIMARY KEY,
  yard_id      INTEGER NOT NULL REFERENCES yards,
  -- 'train' sorts the trains of revision_trains. The others plan the whole yard.
  method       TEXT NOT NULL CHECK (method IN ('train', 'day', 'flat')),
  -- Counts the plans of those trains, or of the whole yard, from 1.
  number       INTEGER NOT NULL,
  -- The revision with which its step numbers began, if that is an earlier one.
  first_id     INTEGER REFERENCES revisions,
  -- The revision whose rest this one plans.
  resumes_id   INTEGER REFERENCES revisions,
  -- The revision against which its document is compressed, with Zstandard. Without one it stands alone.
  base_id      INTEGER REFERENCES revisions,
  made_at      TEXT NOT NULL,
  released_at  TEXT,
  -- The crews hold paper only for the work that begins before this. Without it they hold all.
  released_until TEXT,
  superseded   INTEGER NOT NULL DEFAULT 0 CHECK (superseded IN (0, 1)),
  -- The report that led to it was taken back.
  withdrawn    INTEGER NOT NULL DEFAULT 0 CHECK (withdrawn IN (0, 1)),

  -- The rest is for a single train alone. It leaves with its last tick, by this logged move.
  done_at      TEXT,
  left_move_id INTEGER REFERENCES moves,
  yard_digest  TEXT REFERENCES yard_snapshots,
  -- The last incident that had stopped the revision before.
  incident     TEXT CHECK (json_valid(incident)),
  -- Taken from the ticks and the document, so that the board need not open them.
  done         INTEGER NOT NULL DEFAULT 0,
  tasks        INTEGER,
  under_way    INTEGER CHECK (under_way IN (0, 1)),
  rails        TEXT CHECK (json_valid(rails)),
  hold_from    TEXT,
  hold_until   TEXT,
  rails_used   INTEGER,
  cuts         INTEGER,
  pulls        INTEGER,
  optimal      INTEGER CHECK (optimal IN (0, 1)),
  breaks_rules INTEGER CHECK (breaks_rules IN (0, 1)),
  document     BLOB NOT NULL,
  CHECK ((method = 'train') = (tasks IS NOT NULL AND yard_digest IS NOT NULL)),
  CHECK (done BETWEEN 0 AND tasks),
  CHECK ((hold_from IS NULL) = (hold_until IS NULL))
) STRICT;

INSERT INTO new_revisions
SELECT r.id, yard_id, 'train', number, NULL, resumes_id, NULL, made_at, released_at, NULL, superseded, 0,
  done_at, b.ticks ->> r.tasks, yard_digest, incident, done, tasks, under_way, rails, hold_from, hold_until,
  rails_used, cuts, pulls, optimal, breaks_rules, document
FROM revisions r LEFT JOIN bindings b ON b.revision_id = r.id;

-- The ids of the two tables collide. Programs know those of single trains, so the others get new ones.
CREATE TEMP TABLE moved AS
SELECT id AS old_id, id + (SELECT coalesce(max(id), 0) FROM revisions) AS id, yard_id, number,
  min(id) OVER (PARTITION BY yard_id) + (SELECT coalesce(max(id), 0) FROM revisions) AS first_id,
  id IS (SELECT max(id) FROM shift_plans WHERE yard_id = p.yard_id AND NOT withdrawn) AS in_force
FROM shift_plans p;

INSERT INTO new_revisions (id, yard_id, method, number, first_id, made_at, released_at, superseded, withdrawn, document)
SELECT m.id, p.yard_id, iif(unpacked(document) ->> '$.basis.yard.kind' = 'flat', 'flat', 'day'), p.number,
  nullif(first_id, m.id), made_at, released_at, NOT in_force, withdrawn, document
FROM shift_plans p JOIN moved m ON m.old_id = p.id;

DROP TABLE revisions;
ALTER TABLE new_revisions RENAME TO revisions;

CREATE INDEX revisions_in_force ON revisions (yard_id, done_at) WHERE superseded = 0;
CREATE UNIQUE INDEX revisions_of_yard ON revisions (yard_id, number) WHERE method <> 'train';
CREATE INDEX revisions_made ON revisions (yard_id, made_at);
CREATE INDEX revisions_released ON revisions (yard_id, released_at) WHERE released_at IS NOT NULL;

-- A tick belongs to the number of a step, and so outlasts the revision.
CREATE TABLE ticks (
  id           INTEGER PRIMARY KEY,
  -- The revision with which the step numbers began.
  first_id     INTEGER NOT NULL REFERENCES revisions,
  step         INTEGER NOT NULL,
  -- The revision that was in force.
  revision_id  INTEGER NOT NULL REFERENCES revisions,
  recorded_at  TEXT NOT NULL,
  -- When the step was done, if that was earlier.
  happened_at  TEXT,
  -- Missing for taking an arrival to the hump, which changes no wagon's place.
  move_id      INTEGER REFERENCES moves,
  -- Where a cut ran, if not onto its own rail.
  rail_id      INTEGER REFERENCES places,
  withdrawn_at TEXT,
  -- It ceases to count when it is withdrawn, or when its step has passed out of the plan and frees its number.
  counts       INTEGER NOT NULL DEFAULT 1 CHECK (counts IN (0, 1))
) STRICT;

INSERT INTO ticks (first_id, step, revision_id, recorded_at, move_id)
SELECT r.id, t.key + 1, r.id, m.at, m.id
FROM revisions r JOIN bindings b ON b.revision_id = r.id, json_each(b.ticks) t JOIN moves m ON m.id = t.value
WHERE t.key < r.tasks ORDER BY m.id;

INSERT INTO ticks (first_id, step, revision_id, recorded_at, move_id, rail_id)
SELECT m.first_id, step, m.id, ticked_at, move_id, rail_id
FROM shift_ticks t JOIN moved m ON m.yard_id = t.yard_id AND m.in_force ORDER BY ticked_at, move_id;

CREATE UNIQUE INDEX ticks_of_plan ON ticks (first_id, step) WHERE counts;
CREATE INDEX ticks_recorded ON ticks (recorded_at);

-- What went wrong or was decided, with what it takes to withdraw that.
CREATE TABLE reports (
  id           INTEGER PRIMARY KEY,
  yard_id      INTEGER NOT NULL REFERENCES yards,
  -- The train whose own plan it was made on. Missing for the plan of the whole yard.
  train_id     INTEGER REFERENCES trains,
  -- The revision that was in force.
  revision_id  INTEGER REFERENCES revisions,
  -- Missing where schema 3 did not keep the time.
  recorded_at  TEXT,
  happened_at  TEXT,
  withdrawn_at TEXT,
  -- It can be withdrawn until the next release.
  open         INTEGER NOT NULL DEFAULT 1 CHECK (open IN (0, 1)),
  -- As plans.resume was given it, and the rail that this names.
  incident     TEXT CHECK (json_valid(incident)),
  rail_id      INTEGER REFERENCES places,
  document     BLOB NOT NULL
) STRICT;

WITH RECURSIVE open_revisions (id) AS (
  SELECT id FROM revisions WHERE method = 'train' AND NOT superseded
  UNION SELECT resumes_id FROM revisions JOIN open_revisions USING (id) WHERE released_at IS NULL AND resumes_id
),
told AS (
  SELECT i.*, r.yard_id, b.train_id, i.incident ->> 'kind' AS kind, i.incident ->> 'rail' AS rail,
    b.visits ->> (i.incident ->> 'car' - 1) AS car,
    unpacked(r.document) -> 'cars' -> (i.incident ->> 'car' - 1) ->> 'id' AS car_id
  FROM incidents i JOIN revisions r ON r.id = i.revision_id LEFT JOIN bindings b USING (revision_id)
)
INSERT INTO reports (id, yard_id, train_id, revision_id, recorded_at, open, incident, rail_id, document)
SELECT id, yard_id,
  coalesce(train_id, (SELECT train_id FROM revision_trains WHERE revision_id = told.revision_id AND position = 0)),
  revision_id, reported_at, revision_id IN open_revisions, incident, rail_id,
  packed(json_object(
    'text', json(CASE kind
      WHEN 'wrong-rail' THEN json_object(
        'en', 'A cut ran onto rail ' || rail || '.', 'de', 'Ein Ablauf ist in Gleis ' || rail || ' gelaufen.')
      WHEN 'defective' THEN json_object(
        'en', 'Wagon ' || car_id || ' is defective.', 'de', 'Wagen ' || car_id || ' ist schadhaft.')
      ELSE json_object('en', 'Rail ' || rail || ' is closed.', 'de', 'Gleis ' || rail || ' ist gesperrt.')
    END),
    'reversals', json(CASE
      WHEN kind = 'wrong-rail' THEN json_array(json_object('of', 'moves', 'ids', json(moves)))
      WHEN NOT changed_yard THEN '[]'
      WHEN kind = 'defective' THEN json_array(json_object('of', 'fact', 'car', car, 'name', 'defective', 'before', json('false')))
      ELSE json_array(json_object('of', 'closing', 'railId', rail_id, 'before', json('false')))
    END)
  ))
FROM told;

INSERT INTO reports (yard_id, revision_id, document)
SELECT yard_id, (SELECT id FROM moved WHERE yard_id = r.yard_id AND number = unpacked(r.document) ->> 'revision'), document
FROM shift_reports r ORDER BY id;

CREATE INDEX reports_open ON reports (yard_id) WHERE open;
CREATE INDEX reports_on_revision ON reports (revision_id);
CREATE INDEX reports_recorded ON reports (yard_id, recorded_at);

-- What the dispatcher has decided about a rail for the time being. It lies over the yard's own description.
ALTER TABLE places ADD COLUMN decisions TEXT CHECK (json_valid(decisions));

-- Finds the wagons that were entered by hand by the last three characters of their number.
CREATE INDEX visits_entered ON visits (lower(substr(replace(replace(facts ->> 'id', ' ', ''), '-', ''), -3)))
WHERE train_id IS NULL;

DROP TABLE moved;
DROP TABLE incidents;
DROP TABLE shift_plans;
DROP TABLE shift_ticks;
DROP TABLE shift_reports;
ALTER TABLE bindings DROP COLUMN ticks;

CREATE TRIGGER plans_never_change BEFORE UPDATE OF document, yard_digest, number, incident, made_at ON revisions
BEGIN
  SELECT RAISE(ABORT, 'a stored plan never changes');
END;

CREATE TRIGGER plans_are_kept BEFORE DELETE ON revisions
BEGIN
  SELECT RAISE(ABORT, 'a stored plan is kept');
END;

CREATE TRIGGER ticks_are_kept BEFORE DELETE ON ticks
BEGIN
  SELECT RAISE(ABORT, 'a tick is marked as withdrawn, and kept');
END;

CREATE TRIGGER reports_are_kept BEFORE DELETE ON reports
BEGIN
  SELECT RAISE(ABORT, 'a report is marked as withdrawn, and kept');
END;
