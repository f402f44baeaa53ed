import type { Car } from '../../../shared/model/car.ts';
import { nameKey } from '../../../shared/model/text.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { blocksByStation } from '../../../shared/rules/blocks.ts';
import { boundForBooking } from '../../../shared/rules/bookings.ts';
import type { Database } from '../database.ts';

export function meetDestinations(db: Database, yardId: number, cars: Partial<Car>[]): void {
  for (const name of new Set(cars.flatMap((car) => boundForBooking(car).destination ?? []))) {
    db.run(
      'INSERT OR IGNORE INTO destinations (yard_id, key, name) VALUES (?, ?, ?)',
      yardId,
      nameKey(name),
      name,
    );
  }
}

/** Every destination that a yard has met, oldest first. A station counts as its block. */
export function destinationsOf(db: Database, yardId: number, yard: Yard): string[] {
  const stations = db.column<string>('SELECT name FROM destinations WHERE yard_id = ? ORDER BY id', yardId);
  return [...Map.groupBy(stations.map(blocksByStation(yard)), nameKey).values()].map(([first]) => first);
}
