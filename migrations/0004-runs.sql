-- A run of a train is its line of the timetable and its day.

-- When it was last saved, and from when on the runs are read from it. Those that fell due before are in `runs`.
ALTER TABLE timetables ADD COLUMN saved_at TEXT;
ALTER TABLE timetables ADD COLUMN runs_from TEXT;
UPDATE timetables SET runs_from = strftime('%Y-%m-%dT%H:%M', 'now', 'localtime');

-- The runs that a plan or a report has named, or that have fallen due. They outlast changes to the timetable.
CREATE TABLE runs (
  id         INTEGER PRIMARY KEY,
  yard_id    INTEGER NOT NULL REFERENCES yards,
  line       TEXT NOT NULL,
  day        TEXT NOT NULL,
  -- The train as the timetable last had it, under the name that it keeps.
  timetabled TEXT NOT NULL CHECK (json_valid(timetabled)),
  -- Its time came while the timetable had it.
  fell_due   INTEGER NOT NULL DEFAULT 0 CHECK (fell_due IN (0, 1)),
  -- When it was recorded as left or cancelled.
  ended_at   TEXT,
  UNIQUE (yard_id, day, line)
) STRICT;

CREATE INDEX runs_by_end ON runs (yard_id, ended_at);

ALTER TABLE departure_facts ADD COLUMN run_id INTEGER REFERENCES runs;
DROP INDEX departure_facts_by_time;
CREATE INDEX departure_facts_of_run ON departure_facts (run_id);

-- Schema 3 knew a run by its name, such as 52000/24, in the facts and in the plan in force.
CREATE TEMP TABLE named (fact_id, yard_id, name, due, train, ended_at);

INSERT INTO named
SELECT id, yard_id, fact ->> 'name', due,
  coalesce(fact -> '$.left.train', json_object('name', fact ->> 'name', 'departure', due, 'destinations', json_array())),
  coalesce(fact ->> '$.left.at', iif(fact ->> 'cancelled', due, NULL))
FROM (SELECT *, unpacked(document) AS fact FROM departure_facts);

INSERT INTO named
SELECT NULL, plan.yard_id, value ->> 'name', coalesce(value ->> 'departure', made_at), value, NULL
FROM shift_plans plan, json_each(unpacked(plan.document), '$.departures')
WHERE plan.id IN (SELECT max(id) FROM shift_plans WHERE NOT withdrawn GROUP BY yard_id)
  AND json_array_length(value, '$.cars') > 0
  AND NOT EXISTS (
    SELECT 1 FROM named
    WHERE yard_id = plan.yard_id AND name = value ->> 'name'
      AND abs(julianday(due) - julianday(coalesce(value ->> 'departure', made_at))) < 7
  );

CREATE TEMP VIEW identified AS
SELECT *, date(due) AS day,
  CASE
    WHEN name LIKE '%/' || date(due) THEN substr(name, 1, length(name) - length('/yyyy-mm-dd'))
    WHEN name LIKE '%/' || strftime('%d', due) THEN substr(name, 1, length(name) - length('/dd'))
    ELSE name
  END AS line
FROM named;

-- The newest fact of a run counts.
INSERT OR IGNORE INTO runs (yard_id, line, day, timetabled, ended_at)
SELECT yard_id, line, day,
  json_remove(json_replace(train, '$.departure', due), '$.state', '$.cars', '$.missing', '$.cutOff'), ended_at
FROM identified ORDER BY fact_id DESC;

UPDATE departure_facts SET run_id = runs.id
FROM identified JOIN runs USING (yard_id, line, day)
WHERE fact_id = departure_facts.id;

DROP VIEW identified;
DROP TABLE named;
