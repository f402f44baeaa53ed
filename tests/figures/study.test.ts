import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ensureBuilt } from '../../scripts/build.js';
import { daySchema } from '../../shared/model/situation.ts';
import { planDay } from '../../shared/planner/day/plan.ts';
import { seededRandom } from '../../shared/search/random.ts';
import { asItComes } from '../../shared/study/as-it-comes.ts';
import { onFewerRails, studyingRails } from '../../shared/study/rails.ts';
import { withChanges } from '../../shared/study/what-if.ts';
import { rootDir } from '../../src-main/paths.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';

const at = (hour) => `2026-03-09T${String(hour).padStart(2, '0')}:00`;
const OPTIONS = { timeLimitMs: 1e9, tries: 40 };

function dayOf(seed) {
  const random = seededRandom(seed);
  const cars = (name, length) =>
    Array.from({ length }, (_, index) => ({
      id: `${name}${index}`,
      destination: 'ABCDEF'[random(6)],
      lengthM: 20,
    }));
  return daySchema.parse({
    yard: { rails: [1, 2, 3, 4, 5, 6].map((name) => ({ name: `${name}`, lengthM: 300 })) },
    start: at(0),
    standing: [{ rail: '2', cars: cars('S', 3) }],
    arrivals: [1, 4, 7, 10, 13].map((hour) => ({
      name: `In${hour}`,
      arrival: at(hour),
      cars: cars(`W${hour}-`, 10),
    })),
    departures: [8, 11, 17, 20].map((hour, index) => ({
      name: `Out${hour}`,
      departure: at(hour),
      destinations: [...(index % 2 ? 'ABC' : 'DEF')],
      maxLengthM: 260,
    })),
  });
}

function workedThrough(working) {
  for (;;) {
    const { done, value } = working.next();
    if (done) return value;
  }
}

test.each([undefined, 2])('with a notice of %s hours, more rails never miss more', (noticeHours) => {
  for (const seed of [1, 2, 3]) {
    const steps = [...studyingRails(dayOf(seed), { least: 1, most: 5 }, { ...OPTIONS, noticeHours })];
    const { rows, today, fewestRails } = steps.at(-1).result;
    expect(steps.at(-1).share).toBe(1);
    expect([...rows, today].map(({ rails }) => rails)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(rows[0].whyNot.en).toMatch(/\w/);
    for (const outcomes of [[...rows, today], [...rows, today].map(({ usual }) => usual)]) {
      const missed = outcomes.map(({ missed = 1e9 }) => missed);
      expect(missed).toEqual(missed.toSorted((a, b) => b - a));
    }
    expect(fewestRails).toBe([...rows, today].find(({ missed }) => missed === today.missed).rails);
  }
});

test('a day that is known far enough ahead comes to what its one plan says', () => {
  for (const seed of [1, 2, 3, 4]) {
    const plan = (situation) => planDay({ situation, ...OPTIONS });
    let only;
    const outcome = workedThrough(asItComes(dayOf(seed), 24 * 60, (day) => (only = plan(day))));
    expect(only.missed).toBeGreaterThan(0);
    expect(outcome).toEqual({ missed: only.missed, extraMinutes: only.extraMinutes });
  }
});

test('as a day comes, the planner sees no list before its notice, and every train is humped once', () => {
  const seen = [];
  workedThrough(
    asItComes(dayOf(1), 120, (situation) => {
      seen.push(situation);
      return planDay({ situation, ...OPTIONS });
    }),
  );
  const ahead = seen.flatMap(({ start, arrivals }) =>
    arrivals.map(({ arrival }) => Date.parse(arrival) - Date.parse(start)),
  );
  expect(Math.max(...ahead)).toBeLessThanOrEqual(120 * 60_000);
  expect(seen[0].expected.map(({ name }) => name)).toEqual(['In4', 'In7', 'In10', 'In13']);
  expect(seen.at(-1).arrivals.map(({ name }) => name)).toEqual(['In13']);
});

test('rails go from the end, and one with wagons is closed instead', () => {
  expect(onFewerRails(dayOf(1), 1).yard.rails).toEqual([
    { name: '1', lengthM: 300 },
    { name: '2', lengthM: 300, closed: true },
  ]);
});

test('each change is made on a copy', () => {
  const day = dayOf(1);
  const { yard, arrivals, departures } = withChanges(day, [
    { kind: 'close-rail', rail: '1' },
    { kind: 'shorten-rail', rail: '3', lengthM: 100 },
    { kind: 'engines', engines: 1 },
    { kind: 'more-cars', percent: 10 },
    { kind: 'retime-arrival', train: 'In1', time: at(2) },
    { kind: 'add-arrival', train: 'In1', time: at(3) },
    { kind: 'retime-departure', train: 'Out8', time: at(9) },
    { kind: 'add-departure', train: 'Out8', time: at(22) },
  ]);
  expect(day).toEqual(dayOf(1));
  expect([yard.rails[0].closed, yard.rails[2].lengthM, yard.makeUpEngines]).toEqual([true, 100, 1]);
  expect(new Set(arrivals.flatMap(({ cars }) => cars.map(({ id }) => id))).size).toBe(55 + 11);
  expect([arrivals[0].arrival, arrivals.at(-1).arrival]).toEqual([at(2), at(3)]);
  expect([departures[0].departure, departures.at(-1).departure]).toEqual([at(9), at(22)]);
  expect(() => withChanges(day, [{ kind: 'close-rail', rail: '9' }])).toThrow(/names 9/);
});

test('a study that is stopped gives the rows that it has', async () => {
  const desk = openDesk(tempDir(), () => new Date(at(0)));
  const { yard, arrivals, departures } = dayOf(1);
  await desk.call('yards.add', { yard });
  await expect(desk.call('study.subject', { yardId: 1 })).rejects.toThrow(/nothing to study/);
  await desk.call('trains.add', { yardId: 1, trains: arrivals });
  await desk.call('timetable.save', { yardId: 1, version: 0, entries: departures });
  desk.service.listen(({ type }) => type === 'studying' && desk.call('plans.cancel', { run: 'study' }));
  const { share, result } = await desk.call('study.rails', { yardId: 1, run: 'study', least: 1, most: 6 });
  expect(share).toBeLessThan(1);
  expect(result.rows.at(-1).rails).toBe(6);
  expect(result.rows.length).toBeLessThan(6);
});

test('the command gives a row for each size, and refuses a bad range', async () => {
  await ensureBuilt();
  const file = join(tempDir(), 'day.json');
  writeFileSync(file, JSON.stringify(dayOf(1)));
  const study = (...flags) =>
    spawnSync(process.execPath, [join(rootDir, 'out/cli.js'), 'study', file, '--time-limit', '0', ...flags], {
      encoding: 'utf8',
    });
  const { rows } = JSON.parse(study('--rails', '1..6', '--json').stdout);
  const outcome = { missed: expect.any(Number), extraMinutes: expect.any(Number) };
  expect(rows[0]).toMatchObject({ rails: 1, whyNot: expect.any(String) });
  expect(rows[5]).toEqual({ rails: 6, ...outcome, usual: outcome });
  expect(study('--rails', '6', '--notice', '4').stdout).toContain('known 4 hours before');
  for (const [range, said] of [
    ['5..2', 'such as 7..12'],
    ['2..9', 'within 1..6'],
  ])
    expect(study('--rails', range)).toMatchObject({ status: 2, stderr: expect.stringContaining(said) });
});
