import { randomUUID } from 'node:crypto';
import type { departureCalls as calls } from '../../shared/calls/departure.ts';
import type { CalendarDate } from '../../shared/model/calendar.ts';
import { asListed, type Consist, consistOf } from '../../shared/model/consist.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { timeOfMoment } from '../../shared/model/zone.ts';
import { onRail } from '../../shared/standing/standing.ts';
import type { Database } from '../store/database.ts';
import { runsBetween } from '../store/shift/departures.ts';
import { getCars } from '../store/standing/visits.ts';
import type { Handlers } from './context.ts';
import { readState } from './plans/state.ts';
import { noSuchDeparture } from './plans/wording/refusals.ts';
import { setReady } from './shift/ready.ts';

/** A run is named as on the board, or on its `day` by its line too. */
function findConsist(db: Database, yardId: number, name: string, day?: CalendarDate): Consist {
  const { yard, departures } = readState(db, yardId);
  const past = (day ? runsBetween(db, yardId, day, day) : []).flatMap(({ line, day, fact }) =>
    fact.left ? { ...fact.left.train, run: { line, day } } : [],
  );
  const train = [...departures.map(({ planned }) => planned), ...past].find((train) =>
    day ? train.run?.day === day && [train.name, train.run.line].includes(name) : train.name === name,
  );
  if (!train) throw new Refusal('input', noSuchDeparture(name));
  return consistOf(train, yard, getCars(db, train.cars));
}

export const departureCalls: Pick<Handlers, keyof typeof calls> = {
  'shift.ready': ({ yardId, departure, ...report }, { storage }) =>
    storage.write((db) => setReady(db, readState(db, yardId), departure, report)),

  async 'exports.departure'({ yardId, departure, day, format }, { storage, workers }) {
    const consist = await storage.read((db) => findConsist(db, yardId, departure, day));
    if (format !== 'taf') return workers.queue('exportConsist', [consist, format]);
    const sentAt = await storage.read((db) => db.clock().toISOString());
    return workers.queue('exportMessage', [consist, { id: randomUUID(), sentAt }]);
  },

  async 'exports.standing'({ yardId, format }, { storage, workers }) {
    const [stem, rails] = await storage.read((db) => {
      const { yard, now, standing } = readState(db, yardId);
      const rails = yard.rails.map(({ name }) => ({
        rail: name,
        cars: standing.carsAt(onRail(name)).map((car) => asListed(now.cars[car])),
      }));
      return [`${yard.name}-${timeOfMoment(db.clock(), yard).replace(/[T:]/g, '-')}`, rails] as const;
    });
    return workers.queue('exportStanding', [stem, rails, format]);
  },
};
