import { expect } from 'vitest';
import { Database } from '../../src-main/store/database.ts';
import { getEntry } from '../../src-main/store/standing/entries.ts';

/** Works out every row from the log alone, and holds the stored standing to it. */
export function expectStandingToFollowFromLog(file) {
  const db = new Database(file);
  const rows = new Map(db.column('SELECT id FROM places').map((id) => [id, []]));
  for (const id of db.column('SELECT id FROM moves ORDER BY id')) {
    const { transfers } = getEntry(db, id);
    for (const { car, from } of transfers.filter(({ from }) => from).sort((a, b) => b.from[1] - a.from[1])) {
      if (rows.get(from[0]).splice(from[1], 1)[0] !== car) throw new Error(`Move ${id} misses car ${car}`);
    }
    for (const { car, to } of transfers.filter(({ to }) => to).sort((a, b) => a.to[1] - b.to[1])) {
      rows.get(to[0]).splice(to[1], 0, car);
    }
  }
  const stored = db.all('SELECT id, cars FROM places').map(({ id, cars }) => [id, JSON.parse(cars)]);
  const placed = db
    .all('SELECT id, place_id FROM visits WHERE place_id IS NOT NULL ORDER BY id')
    .map(Object.values);
  db.close();
  expect(new Map(stored)).toEqual(rows);
  expect(placed).toEqual(
    [...rows].flatMap(([place, cars]) => cars.map((car) => [car, place])).sort(([a], [b]) => a - b),
  );
}
