/** The example night's yard, worked for a week through the desk's own calls by a clock that is set back. */
import { type Car, uicCheckDigit } from '../../../shared/model/car.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import type { YardRecord } from '../../../shared/model/records.ts';
import type { Report } from '../../../shared/model/shift.ts';
import { later, type ReadClock, type Time, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import type { Train } from '../../../shared/model/train.ts';
import { instantOf } from '../../../shared/model/zone.ts';
import { type Random, seededRandom, shuffled } from '../../../shared/search/random.ts';
import { endOfWork } from '../../../shared/shift/times.ts';
import { isDone } from '../../../shared/shift/work.ts';
import type { Database } from '../../store/database.ts';
import { saveTimetable } from '../../store/shift/timetables.ts';
import type { Storage } from '../../store/storage.ts';
import { addTrain } from '../../store/trains.ts';
import type { Context } from '../context.ts';
import { addExample, exampleFile } from '../examples.ts';
import { day } from '../plans/methods/day.ts';
import { recordReport } from '../plans/reports.ts';
import { readState } from '../plans/state.ts';
import { release, tick } from '../plans/ticking.ts';
import { leave } from '../shift/ending.ts';

const NIGHTS = 7;
/** From a night's first arrival until its last train has left. */
const NIGHT_MINUTES = 11 * 60;
const PLANNING_MS = 300;
/** Takes the wagons that the example night leaves in the yard. */
const MORNING_TRAIN = { name: '53018', destinations: ['Lyon', 'Bremen'], maxLengthM: 700 };

/** The same data, read and written by another clock. */
function byClock(context: Context, clock: ReadClock): Context {
  const timed =
    <Value>(work: (db: Database) => Value) =>
    (db: Database): Value => {
      const own = db.clock;
      db.clock = clock;
      try {
        return work(db);
      } finally {
        db.clock = own;
      }
    };
  const { storage } = context;
  const calls: Pick<Storage, 'read' | 'write'> = {
    read: (work) => storage.read(timed(work)),
    write: (work) => storage.write(timed(work)),
  };
  return { ...context, storage: Object.assign(Object.create(storage), calls) };
}

/** The night's wagons in another order, with other numbers, and without some. */
function varied(trains: Train[], night: number, random: Random): Train[] {
  function renumbered(car: Car): Car {
    const digits = `${car.id.slice(0, 7)}${night}${car.id.slice(8, 11)}`;
    return { ...car, id: digits + uicCheckDigit(digits) };
  }
  const cars = [
    ...new Map(trains.flatMap(({ cars }) => cars.map(renumbered)).map((car) => [car.id, car])).values(),
  ];
  const cuts = shuffled([...Map.groupBy(cars.keys(), (index) => index >> 1).values()], random).flat();
  return trains.map((train) => ({
    ...train,
    cars: cuts.splice(0, train.cars.length - random(5)).map((index) => cars[index]),
  }));
}

class Week {
  private readonly context: Context;
  private readonly record: YardRecord;
  private readonly random = seededRandom(NIGHTS);
  now: Time;

  constructor(context: Context, record: YardRecord, now: Time) {
    this.context = byClock(context, () => new Date(instantOf(this.now, record.yard) * 60_000));
    this.record = record;
    this.now = now;
  }

  write<Value>(work: (db: Database, state: ReturnType<typeof readState>) => Value): Promise<Value> {
    return this.context.storage.write((db) => work(db, readState(db, this.record.id)));
  }

  async plan(): Promise<void> {
    const run = { name: 'example', signal: new AbortController().signal };
    await day.plan({ yardId: this.record.id, timeLimitMs: PLANNING_MS }, run, this.context);
  }

  /** Each night something goes wrong. */
  async mishap(night: number): Promise<void> {
    await this.write((db, state) => {
      const { trainId, arrival = this.now, cars } = state.arrivals[state.arrivals.length - 1 - (night % 3)];
      const last = state.departures.findLast(({ planned }) => planned.state === 'open')?.planned.name ?? '';
      const late: Report = { kind: 'arrival-late', trainId, arrival: later(arrival, 20 + this.random(40)) };
      const others: Record<number, Report> = {
        1: { kind: 'defective', car: cars[0], defective: true },
        3: { kind: 'departure-cancelled', name: last },
        5: { kind: 'hold', car: cars[0], held: true },
      };
      recordReport(db, state, others[night] ?? late);
    });
  }

  async workNight(): Promise<void> {
    const { yard } = this.record;
    await this.write((db, state) => state.plan && release(db, state, { revision: state.plan.revision }));
    const { plan, departures } = await this.write((_, state) => state);
    if (!plan) return;
    const ticks = plan.work
      .filter((work) => !isDone(work))
      .map((work) => ({
        at: endOfWork(work, work.at ?? this.now, yard),
        step: work.steps[work.steps.length - 1].number,
      }));
    const leavings = departures.flatMap(({ planned: { name, state, departure } }) =>
      state === 'open' && departure
        ? { at: later(departure, this.random(6) > 0 ? this.random(4) : 8 + this.random(15)), name }
        : [],
    );
    for (const event of [...ticks, ...leavings].sort((a, b) => a.at.localeCompare(b.at))) {
      // It is recorded a little after it happened.
      this.now = later(event.at, 2);
      await this.write((db, state) =>
        'step' in event
          ? tick(db, state, { revision: plan.revision, ...event })
          : leave(db, state, event.name, { at: event.at }),
      );
    }
  }
}

export async function addWeek(context: Context): Promise<YardRecord> {
  const { storage, workers } = context;
  const { trains } = await workers.queue('readManifest', [exampleFile('night/arrivals.csv'), {}]);
  const { entries } = await workers.queue('readTimetable', [exampleFile('night/departures.csv'), {}]);
  const first = trains[0].arrival ?? '';
  const lines = [...entries, { ...MORNING_TRAIN, departure: later(first, 9 * 60) }];

  const present = await storage.read((db) => db.now());
  const lastWorked = Math.floor((toMinutes(present) - NIGHT_MINUTES - toMinutes(first)) / DAY_MINUTES);
  const coming = Math.floor((toMinutes(present) - toMinutes(first)) / DAY_MINUTES) + 1;
  const days = [...Array.from({ length: NIGHTS }, (_, night) => lastWorked - NIGHTS + 1 + night), coming];

  const record = await storage.write((db) => addExample(db, 'night/yard.json', []));
  const week = new Week(context, record, present);
  const random = seededRandom();
  const timetable: TimetableEntry[] = [];
  for (const [night, shift] of days.entries()) {
    const moved = (time = first): Time => later(time, shift * DAY_MINUTES);
    week.now = night < NIGHTS ? later(moved(), -60) : present;
    timetable.push(...lines.map((line) => ({ ...line, departure: moved(line.departure) })));
    await week.write((db) => {
      saveTimetable(db, record.id, timetable, week.now);
      for (const train of varied(trains, night, random))
        addTrain(db, record.id, { ...train, arrival: moved(train.arrival) });
    });
    await week.plan();
    if (night === NIGHTS) break;
    await week.mishap(night);
    await week.plan();
    await week.workNight();
  }
  return record;
}
