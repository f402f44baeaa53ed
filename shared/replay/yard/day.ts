import { closedSpans, type Closure } from '../../model/closure.ts';
import type { Move } from '../../model/move.ts';
import type { CarNumber, PlannedCar } from '../../model/plan.ts';
import type { Day, DayPlan } from '../../model/situation.ts';
import type { Time } from '../../model/time.ts';
import { answersTo } from '../../model/timetable.ts';
import { type Times, timesOf } from '../../model/yard.ts';
import { instantOf, timeAt } from '../../model/zone.ts';
import { same } from '../faults.ts';
import { ROUNDING } from '../restrictions.ts';
import { checkTrain, serving } from './departure.ts';
import { ensure } from './faults.ts';
import { Rails } from './rails.ts';

/** Times are minutes. */
interface Arrival {
  name: string;
  came: number;
  cars: CarNumber[];
  humpedBy?: number;
}

type Departure = Day['departures'][number] & { cutOff: number; cars: CarNumber[]; madeUpBy?: number };

/** A move with a time begins a pass or a making-up. */
function jobsOf(steps: Move[]): Move[][] {
  const jobs: Move[][] = [];
  for (const step of steps) {
    if (step.at !== undefined || jobs.length === 0) jobs.push([]);
    jobs[jobs.length - 1].push(step);
  }
  return jobs;
}

class DayReplay {
  private readonly day: Day;
  private readonly plan: DayPlan;
  private readonly times: Times;
  private readonly start: number;
  private readonly rails: Rails;
  private readonly arrivals: Map<string, Arrival>;
  private readonly departures: Map<string, Departure>;
  private readonly trainsFor: (car: PlannedCar) => Departure[];
  private readonly busyUntil = new Map<string, number>();
  private readonly figures = { missed: 0, pulls: 0, rehumped: 0, cuts: 0, couples: 0 };
  private clock: number;
  private humpFree: number;

  constructor(day: Day, plan: DayPlan) {
    this.day = day;
    this.plan = plan;
    this.times = timesOf(day.yard);
    this.start = this.clock = this.humpFree = this.minuteOf(day.start);
    this.rails = new Rails({ ...day, yard: { ...day.yard, kind: 'hump' } }, plan);
    this.arrivals = new Map(
      day.arrivals.map(({ name, arrival = day.start, cars, humpEnd }) => {
        const numbers = this.rails.number(cars);
        return [
          name,
          { name, came: this.minuteOf(arrival), cars: humpEnd === 'rear' ? numbers.reverse() : numbers },
        ];
      }),
    );
    this.rails.held = this.rails.number(day.lead);
    const made = new Map(plan.departures.map((train) => [train.name, train]));
    this.departures = new Map(
      day.departures.map((train) => {
        const own = made.get(train.name);
        ensure(own, 'summary', train.name);
        const cutOff = train.departure
          ? Math.max(
              this.start,
              Math.floor(this.minuteOf(train.departure) - (train.cutOffMinutes ?? this.times.cutOffMinutes)),
            )
          : this.minuteOf(own.cutOff);
        return [train.name, { ...train, cutOff, cars: this.rails.number(train.coupled) }];
      }),
    );
    this.trainsFor = serving([...this.departures.values()], this.rails);
  }

  run(): void {
    for (const job of jobsOf(this.plan.steps)) {
      const [first] = job;
      const from = this.minuteOf(first.at ?? '');
      ensure(from >= this.clock, 'time', first.at);
      this.clock = from;
      const until = first.do === 'couple' ? this.makeUp(first.train, job) : this.pass(job);
      for (const rail of new Set(job.flatMap((step) => (step.do === 'hump' ? [] : step.rail)))) {
        ensure(from >= (this.busyUntil.get(rail) ?? from), 'railBusy', rail);
        ensure(
          !this.isClosed(
            this.day.yard.railsClosed?.filter((closure) => closure.rail === rail),
            until,
          ),
          'barred',
          rail,
        );
        this.busyUntil.set(rail, until);
      }
    }
    this.checkWaiting();
    this.countMissed();
    this.checkSummary();
    this.rails.finish();
  }

  private minuteOf(time: Time): number {
    return instantOf(time, this.day.yard);
  }

  private isClosed(closures: Closure[] | undefined, until: number): boolean {
    const { yard } = this.day;
    if (!closures?.length) return false;
    return (
      closedSpans(closures, { from: timeAt(this.clock, yard), until: timeAt(until, yard) }, yard).length > 0
    );
  }

  private minutesFor(cars: number, minutes: number): number {
    return Math.ceil(minutes + (cars * this.times.carSeconds) / 60 - ROUNDING);
  }

  /** Returns the minute at which it ends, as does `makeUp`. */
  private pass(job: Move[]): number {
    const { rails, times, clock: from } = this;
    const [first] = job;
    const arrival = first.do === 'hump' ? this.takeArrival(first.train, first.cars) : undefined;
    const pulls = job.filter((step) => step.do === 'pull');
    const cuts = job.filter((step) => step.do === 'cut');
    ensure(same(job, [...(arrival ? [first] : pulls), ...cuts]), 'time', first.at);
    for (const pull of pulls) rails.pull(pull);
    const fetching = arrival ? times.humpMinutes : pulls.length * times.pullMinutes;
    const byEngine = cuts.filter(({ handling }) => handling).length * (times.engineCutMinutes ?? 0);
    const until = from + this.minutesFor(rails.held.length, fetching + byEngine);
    for (const cut of cuts) rails.cut(cut);
    ensure(rails.held.length === 0, 'held', first.at);

    ensure(from >= this.humpFree && !this.isClosed(this.day.yard.humpClosed, until), 'humpBusy', first.at);
    this.humpFree = until;
    if (arrival) arrival.humpedBy = until;
    this.figures.pulls += pulls.length;
    this.figures.rehumped += pulls.reduce((sum, { cars }) => sum + cars.length, 0);
    this.figures.cuts += cuts.length;
    return until;
  }

  private takeArrival(name: string, cars: CarNumber[]): Arrival {
    const arrival = this.arrivals.get(name);
    ensure(arrival && arrival.humpedBy === undefined && same(cars, arrival.cars), 'unknown', name);
    ensure(this.clock >= arrival.came + this.times.readyMinutes, 'time', name);
    ensure(this.rails.held.length === 0, 'held', name);
    this.rails.held = [...cars];
    return arrival;
  }

  private makeUp(name: string, job: Move[]): number {
    const { collectFrom } = this.day.yard;
    const departure = this.departures.get(name);
    ensure(departure && departure.madeUpBy === undefined, 'unknown', name);
    let drawUps = 0;
    const visited = new Set<string>();
    for (const step of job) {
      ensure(step.do === 'couple' && step.train === name && !visited.has(step.rail), 'time', name);
      visited.add(step.rail);
      this.rails.take(step, collectFrom);
      const leavesSome = collectFrom === 'far-end' && this.rails.rail(step.rail).cars.length > 0;
      ensure(leavesSome || !step.drawUp, 'summary', 'drawUp');
      drawUps += Number(leavesSome);
      for (const car of step.cars) {
        ensure(this.connectionsOf(car).includes(departure), 'stranger', this.rails.car(car).id);
      }
      const { cars } = departure;
      departure.cars = collectFrom === 'far-end' ? [...cars, ...step.cars] : [...step.cars, ...cars];
      if (collectFrom === 'hump-end') this.rails.checkLead(departure.cars, step.rail);
    }
    checkTrain(departure, departure.cars, this.rails, this.plan.cars);
    this.figures.couples += job.length;
    const { coupleMinutes, furtherRailMinutes = 0, drawUpMinutes = 0 } = this.times;
    const minutes = coupleMinutes + (job.length - 1) * furtherRailMinutes + drawUps * drawUpMinutes;
    const until = this.clock + this.minutesFor(0, minutes);
    this.checkTimes(departure, until);
    return (departure.madeUpBy = until);
  }

  /** A train that is begun or overdue at the start is made up as it can be, however long that takes. */
  private checkTimes(train: Departure, until: number): void {
    const { name, departure, cutOff, coupled, cutOffMinutes = this.times.cutOffMinutes } = train;
    ensure(departure ? this.clock <= cutOff : this.clock === cutOff, 'time', name);
    const leaves = departure ? this.minuteOf(departure) : Infinity;
    if (coupled?.length || leaves - cutOffMinutes < this.start) return;
    ensure(until <= Math.max(leaves, cutOff + Math.ceil(this.times.coupleMinutes)), 'tooLate', name);
    const atWork = [...this.departures.values()].filter(({ madeUpBy = -Infinity }) => madeUpBy > this.clock);
    ensure(atWork.length < (this.day.yard.makeUpEngines ?? Infinity), 'noEngine', name);
  }

  /** A booked car waits for its own train. Once the last of those has gone, any will do. */
  private connectionsOf(number: CarNumber): Departure[] {
    const car = this.rails.car(number);
    const { bookedOn } = car;
    const trains = this.trainsFor(car);
    if (bookedOn === undefined) return trains;
    const own = trains.filter((train) => answersTo(train, bookedOn));
    return trains.filter((train) => own.includes(train) || own.every(({ cutOff }) => cutOff < train.cutOff));
  }

  /** More trains than the limit may be there at the start, since that is a fact. */
  private checkWaiting(): void {
    const arrivals = [...this.arrivals.values()].filter(({ cars }) => cars.length > 0);
    for (const { name, humpedBy } of arrivals) ensure(humpedBy !== undefined, 'notHumped', name);
    const { arrivalRails } = this.day.yard;
    if (arrivalRails === undefined) return;
    const waiting = (now: number): number =>
      arrivals.filter(({ came, humpedBy = Infinity }) => came <= now && now < humpedBy).length;
    const limit = Math.max(arrivalRails, waiting(this.start));
    for (const { came } of arrivals)
      ensure(came <= this.start || waiting(came) <= limit, 'waiting', timeAt(came, this.day.yard));
  }

  private countMissed(): void {
    const { readyMinutes, humpMinutes } = this.times;
    const earliest = new Map<CarNumber, number>();
    const leaves = new Map<CarNumber, number>();
    for (const { came, cars } of this.arrivals.values()) {
      for (const car of cars)
        earliest.set(car, came + readyMinutes + this.minutesFor(cars.length, humpMinutes));
    }
    for (const { cutOff, cars, coupled = [] } of this.departures.values()) {
      const before = this.day.yard.collectFrom === 'far-end' ? 0 : cars.length - coupled.length;
      cars.forEach((car, at) =>
        leaves.set(car, at >= before && at < before + coupled.length ? -Infinity : cutOff),
      );
    }
    for (let car = 1; car <= this.plan.cars.length; car++) {
      const [from, until] = [earliest.get(car) ?? this.start, leaves.get(car) ?? Infinity];
      this.figures.missed += this.connectionsOf(car).filter(
        ({ cutOff }) => cutOff >= from && cutOff < until,
      ).length;
    }
  }

  private checkSummary(): void {
    const { plan } = this;
    for (const [name, figure] of Object.entries(this.figures))
      ensure(Reflect.get(plan, name) === figure, 'summary', name);
    ensure(plan.missedAtLeast <= plan.missed, 'summary', 'missedAtLeast');
    for (const { name, cars, cutOff } of plan.departures) {
      const departure = this.departures.get(name);
      ensure(
        departure && same(cars, departure.cars) && this.minuteOf(cutOff) === departure.cutOff,
        'summary',
        name,
      );
      ensure(
        departure.departure !== undefined || departure.coupled?.length || departure.cutOff >= this.humpFree,
        'time',
        name,
      );
    }
  }
}

/** Throws a `Refusal` naming the first fault of a day's plan. */
export function replayDay(day: Day, plan: DayPlan): void {
  new DayReplay(day, plan).run();
}
