import type { pastCalls as calls } from '../../shared/calls/past.ts';
import type { CalendarDate } from '../../shared/model/calendar.ts';
import type { Shift } from '../../shared/model/shift.ts';
import { boardOf, type PlannedDeparture } from '../../shared/shift/board.ts';
import { driversSheets } from '../../shared/shift/sheets.ts';
import { safeFileName } from '../exports/file-name.ts';
import { nowIn } from '../store/clock.ts';
import type { Database } from '../store/database.ts';
import { handoversBetween } from '../store/handovers.ts';
import { arrivalsOn, reportsBetween } from '../store/past.ts';
import { getSettings } from '../store/settings.ts';
import { runsBetween, type StoredRun } from '../store/shift/departures.ts';
import { getCars } from '../store/standing/visits.ts';
import { getYard } from '../store/yards.ts';
import type { Handlers } from './context.ts';
import { saveNote, turnsOfDuty, withReports } from './handover.ts';
import { readState } from './plans/state.ts';

function asItEnded({ line, day, timetabled, fact: { left, cancelled } }: StoredRun): PlannedDeparture {
  const run = { line, day };
  if (left) return { ...left.train, run, leftAt: left.at };
  const train = typeof cancelled === 'object' ? cancelled.train : { ...timetabled, cars: [], missing: [] };
  return { ...train, run, state: cancelled ? 'cancelled' : 'open' };
}

/** The runs of a day as a board of their own. Those still in sight are as the desk has them. */
function boardOn(db: Database, yardId: number, day: CalendarDate): Shift {
  const { yard, now, arrivals, departures } = readState(db, yardId);
  const inSight = departures.filter(({ run }) => run.day === day);
  const earlier = runsBetween(db, yardId, day, day).filter(
    ({ id }) => !inSight.some(({ run }) => run.id === id),
  );
  const trains = [...earlier.map(asItEnded), ...inSight.map(({ planned }) => planned)];
  const named = trains.flatMap(({ cars, missing }) => [...cars, ...missing.map(({ car }) => car)]);
  const shift = { yard, arrivals, now: { ...now, cars: { ...getCars(db, named), ...now.cars } } };
  return { ...shift, departures: boardOf(trains, shift) };
}

export const pastCalls: Pick<Handlers, keyof typeof calls> = {
  'days.get': ({ yardId, day }, { storage }) =>
    storage.read((db) => {
      const { departures, now } = boardOn(db, yardId, day);
      const span = [`${day}T00:00`, `${day}T24:00`] as const;
      return {
        arrivals: arrivalsOn(db, yardId, day),
        departures,
        cars: now.cars,
        reports: reportsBetween(db, yardId, ...span),
        handovers: handoversBetween(db, yardId, ...span).map((turn) => withReports(db, yardId, turn)),
      };
    }),

  async 'days.paper'({ yardId, day, departure, ...options }, { storage, workers }) {
    const [shift, printedAt] = await storage.read(
      (db) => [boardOn(db, yardId, day), nowIn(db, yardId)] as const,
    );
    const { massUnit } = await storage.read(getSettings);
    const name = `${safeFileName(`${shift.yard.name}-${day}-${departure}`)}.pdf`;
    return workers.queue('shiftPaper', [
      name,
      shift,
      driversSheets(shift.departures.find(({ name }) => name === departure) ?? { name: departure }),
      { ...options, massUnit, printedAt },
    ]);
  },

  'handover.get': ({ yardId }, { storage }) => storage.read((db) => turnsOfDuty(db, getYard(db, yardId).id)),
  'handover.save': ({ yardId, note }, { storage }) =>
    storage.write((db) => saveNote(db, getYard(db, yardId).id, note, false)),
  'handover.finish': ({ yardId, note }, { storage }) =>
    storage.write((db) => saveNote(db, getYard(db, yardId).id, note, true)),
};
