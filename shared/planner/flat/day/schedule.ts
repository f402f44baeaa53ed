/** Divides a flat yard's day into pieces of work, as the trains come and go. */
import type { CarNumber } from '../../../model/plan.ts';
import type { Text } from '../../../model/text.ts';
import { capacityOf } from '../../../rules/rails.ts';
import { SPARE_MINUTES } from '../../../shift/times.ts';
import { sentences } from '../../wording/lists.ts';
import { isOffered } from '../final-rails.ts';
import type { Load } from '../problem.ts';
import type { Aim, MadeUp, Progress } from './progress.ts';
import type { Arrival, Run } from './timetable.ts';
import { railsFor, trainRails } from './train-rails.ts';
import * as say from './wording.ts';

/** Plans one piece of work, or says why there is no plan. A trial only has to tell roughly how long it takes. */
export type Solve = (now: Progress, aim: Aim, isTrial: boolean) => Progress | Text;

/** Serving the sidings may run this far into the time in which the next train is to be made up. */
const OVERRUN_MINUTES = 60;

const isDone = (outcome: Progress | Text): outcome is Progress => !('en' in outcome);

/** The least time that the trains of the last piece of work have to spare. */
const spareAfter = ({ madeUp }: Progress, { length }: Load[]): number =>
  Math.min(
    ...madeUp
      .slice(madeUp.length - length)
      .map(({ run, ready, cars }) => (cars.length > 0 ? run.cutOff - ready : Infinity)),
  );

/** Notes what the plan leaves undone. */
const failing = (now: Progress, what: Text, reason: Text): Progress =>
  now.with({ notes: [...now.notes, { text: sentences(what, reason) }], shortage: now.shortage ?? reason });

export class Schedule {
  private readonly solve: Solve;
  private readonly atOnce: boolean;
  /** For a departure that waits for arrivals: when the engine must be free for it. */
  private readonly latestStart = new Map<Run, number>();
  /** Departures that are begun before their time, because the sidings would take too long beforehand. */
  private readonly broughtForward = new Set<Run>();

  constructor(solve: Solve, atOnce: boolean) {
    this.solve = solve;
    this.atOnce = atOnce;
  }

  run(start: Progress): Progress {
    let now = this.atOnce ? this.begun(start) : start;
    for (let next = this.advance(now); next; next = this.advance(now)) now = next;
    if (!now.isHolding && !now.sidings.needServing) return now;
    const outcome = this.solve(now, { loads: [], servesSidings: !now.isHolding }, true);
    return isDone(outcome) ? outcome : failing(now, say.notServed, outcome);
  }

  /** Trains that are asked for at once are begun with the cars that are here, if others are to come. */
  private begun(start: Progress): Progress {
    const loads = [...start.loads()];
    if (start.bringing(loads.flatMap(({ cars }) => cars)).length === 0) return start;
    const sorted = this.sortBeforehand(start, loads);
    return sorted && sorted.clock + SPARE_MINUTES <= start.open[0].cutOff ? sorted : start;
  }

  private sortBeforehand(now: Progress, loads: Load[]): Progress | undefined {
    const isHere = (car: CarNumber): boolean => now.standing.placeOf(car)?.kind !== 'arrival';
    const parts = loads.map((load) => ({ ...load, cars: load.cars.filter(isHere) }));
    const outcome = this.solve(now, { loads: parts, isPart: true }, false);
    return isDone(outcome) ? outcome : undefined;
  }

  /** Trains come before customers, and the engine waits only when it can do nothing for either. */
  private advance(now: Progress): Progress | undefined {
    const [next] = now.open;
    const [load] = now.loads();
    if (load?.cars.length === 0) return now.after({ loads: [load] });
    const awaited = now.bringing(load?.cars ?? []);
    if (awaited.length > 0 && !this.latestStart.has(next) && !now.isHolding)
      return this.prepare(now, load, awaited);

    const due = this.dueLoads(now);
    const made = due.length > 0 ? this.makeUp(now, due) : undefined;
    if (made && isDone(made)) return made;
    const begins = next && !made && awaited.length === 0 ? next.earliest : Infinity;
    const served = now.sidings.needServing
      ? this.solve(now, { loads: [], servesSidings: true }, false)
      : undefined;
    if (served && isDone(served)) {
      if (served.clock > begins + OVERRUN_MINUTES) {
        this.broughtForward.add(next);
        return now;
      }
      if (served.clock <= (this.latestStart.get(next) ?? Infinity)) return served;
    }
    if (now.isHolding) {
      const rid = this.solve(now, { loads: [] }, false);
      return isDone(rid) ? rid : undefined;
    }

    const [leaving] = now.ready().filter(({ run }) => run.leaves < Infinity);
    if (made && !(leaving && leaving.run.leaves <= next.leaves)) return this.giveUp(now, load, made);
    const lacksRoom = made !== undefined || (served !== undefined && !isDone(served));
    return this.wait(now, begins, lacksRoom ? leaving : undefined);
  }

  /** For what comes first: an arrival, the time at which the next departure `begins`, or a train that makes room by `leaving`. */
  private wait(now: Progress, begins: number, leaving?: MadeUp): Progress | undefined {
    const [arrival] = now.expected;
    const leaves = leaving?.run.leaves ?? Infinity;
    if (arrival && arrival.at <= Math.min(leaves, begins)) return this.takeIn(now);
    if (leaving && leaves <= begins) return now.afterLeaving(leaving);
    return begins < Infinity ? now.with({ clock: begins }) : undefined;
  }

  /** The first open departures, as far as all their cars are here and their time has come. */
  private dueLoads(now: Progress): Load[] {
    const due: Load[] = [];
    for (const load of now.loads()) {
      const run = now.open[due.length];
      const isEarly = run.earliest > now.clock && !this.broughtForward.has(run);
      if (load.cars.length > 0 && (isEarly || now.bringing(load.cars).length > 0)) break;
      due.push(load);
    }
    return due;
  }

  /** All at once is the least work. But where that leaves a train short of time or of room, the first ones come first. */
  private makeUp(now: Progress, due: Load[]): Progress | Text {
    const aims: Aim[] = due.map((_, fewer) => ({ loads: due.slice(0, due.length - fewer) }));
    if (now.sidings.needServing) aims.unshift({ loads: due, servesSidings: true });
    const alone = aims.pop() as Aim;
    for (const aim of aims) {
      const isInTime = (outcome: Progress | Text): outcome is Progress =>
        isDone(outcome) && spareAfter(outcome, aim.loads) >= SPARE_MINUTES;
      const trial = this.solve(now, aim, true);
      if (!isInTime(trial)) continue;
      const outcome = this.solve(now, aim, false);
      return isInTime(outcome) ? outcome : trial;
    }
    return this.solve(now, alone, false);
  }

  /** A departure waits for an arrival only if it is still ready in time, if need be by sorting its other cars beforehand. */
  private prepare(now: Progress, load: Load, awaited: Arrival[]): Progress {
    const [next] = now.open;
    const last = awaited[awaited.length - 1];
    const isInTimeFrom = (from: Progress): boolean => {
      let then = from;
      while (then.expected.includes(last)) then = this.takeIn(then);
      const loads = [...then.loads().take(1)];
      const trial = this.solve(then, { loads }, true);
      const spare = isDone(trial) ? spareAfter(trial, loads) : Infinity;
      if (spare >= 0) this.latestStart.set(next, then.clock + Math.max(0, spare - SPARE_MINUTES));
      return spare >= 0;
    };
    if (isInTimeFrom(now)) return now;
    const sorted = this.sortBeforehand(now, [load]);
    if (sorted && isInTimeFrom(sorted)) return sorted;
    return now.passingOver(last.cars, 'no-time');
  }

  /** Takes the next arrival in. If no rail has room for it, one is cleared, or it waits for a train to leave. */
  private takeIn(now: Progress): Progress {
    const [arrival, ...expected] = now.expected;
    const [leaving] = now.ready().filter(({ run }) => run.leaves < Infinity);
    if (leaving && leaving.run.leaves <= arrival.at) return now.afterLeaving(leaving);
    const rails = railsFor(now, arrival);
    const free = rails.find(({ hasRoom }) => hasRoom);
    if (free) return now.afterArrival(free.name);
    for (const { name } of rails) {
      const cleared = this.solve(now, { loads: [], cleared: name }, true);
      if (isDone(cleared)) return cleared.afterArrival(name);
    }
    if (leaving) return now.afterLeaving(leaving);
    const notes = [...now.notes, { text: say.noRailFor(arrival.name) }];
    return now.with({ expected, notes, turnedAway: [...now.turnedAway, ...arrival.cars] });
  }

  /** A train that no rail can hold goes with as many cars as one can. If that is no help, it is not made up. */
  private giveUp(now: Progress, { departure, cars }: Load, reason: Text): Progress {
    const rails = trainRails(now).filter(({ name }) => isOffered(now.yard, departure.rail, name));
    const [shorter] = now.loads(Math.max(0, ...rails.map((rail) => capacityOf(rail, now.yard))));
    const left = cars.filter((car) => !shorter.cars.includes(car));
    if (left.length > 0 && shorter.cars.length > 0) return now.passingOver(left, 'no-rail');
    return failing(now.passingOver(now.open[0].wanted, 'no-rail'), say.notMadeUp(departure.name), reason);
  }
}
