import type { TrainMove } from '../../model/move.ts';
import type { CarNumber } from '../../model/plan.ts';
import type { FlatSituation, MakeUpPlan } from '../../model/situation.ts';
import type { Time } from '../../model/time.ts';
import { answersTo } from '../../model/timetable.ts';
import { timesOf } from '../../model/yard.ts';
import { instantOf } from '../../model/zone.ts';
import { same } from '../faults.ts';
import { ROUNDING } from '../restrictions.ts';
import { checkTrain, serving } from './departure.ts';
import { ensure } from './faults.ts';
import { Rails } from './rails.ts';
import { Customers } from './sidings.ts';

type Train = FlatSituation['departures'][number];

/** A plan may give its time in whole seconds. */
const ROUNDING_S = 0.51;
const KMH_IN_M_A_SECOND = 3.6;

class MakeUpReplay {
  private readonly situation: FlatSituation;
  private readonly plan: MakeUpPlan;
  private readonly rails: Rails;
  private readonly customers: Customers;
  private readonly arrivals = new Map<string, { at: number; cars: CarNumber[] }>();
  private readonly come = new Set<string>();
  private readonly gone = new Set<string>();
  /** The minute at which the engine is free. */
  private clock: number;

  constructor(situation: FlatSituation, plan: MakeUpPlan) {
    this.situation = situation;
    this.plan = plan;
    this.rails = new Rails({ ...situation, yard: { ...situation.yard, kind: 'flat' } }, plan);
    this.clock = this.minuteOf(situation.start, -Infinity);
    for (const { name, arrival, cars, humpEnd } of situation.arrivals ?? []) {
      const numbers = this.rails.number(cars);
      const at = Math.max(this.clock, this.minuteOf(arrival, -Infinity));
      this.arrivals.set(name, { at, cars: humpEnd === 'rear' ? numbers.reverse() : numbers });
    }
    this.rails.held = this.rails.number(situation.lead);
    this.customers = new Customers(situation, this.rails);
  }

  run(): void {
    const { plan, situation, rails } = this;
    for (const train of situation.departures) if (train.madeUp) this.checkStanding(train);
    const seconds = this.work();
    ensure(Math.abs(plan.seconds - seconds) < ROUNDING_S, 'summary', 'seconds');
    ensure(plan.secondsAtLeast <= seconds + ROUNDING_S, 'summary', 'secondsAtLeast');
    ensure(!plan.optimal || plan.secondsAtLeast >= plan.seconds - ROUNDING_S, 'summary', 'optimal');
    for (const move of plan.afterwards ?? []) this.follow(move, Infinity);
    for (const train of situation.departures) if (!this.gone.has(train.name)) this.checkStanding(train);
    this.checkLoads();
    const outside = [...this.arrivals].flatMap(([name, { cars }]) => (this.come.has(name) ? [] : cars));
    this.customers.check(plan, new Set(outside));
    rails.finish();
  }

  private minuteOf(time: Time | undefined, otherwise: number): number {
    return time === undefined ? otherwise : instantOf(time, this.situation.yard);
  }

  /** Carries out the moves, and returns their seconds. */
  private work(): number {
    const { rails, situation } = this;
    const { moveSeconds, heldCarSeconds, ladderSeconds, speedKmh } = timesOf(rails.yard);
    let [seconds, place] = [0, 0];
    for (const step of this.plan.steps) {
      ensure(step.do === 'pull' || step.do === 'cut', 'differs', step.do);
      const begins = this.minuteOf(step.at, this.clock);
      ensure(begins >= this.clock - ROUNDING, 'time', step.at);
      for (const move of step.awaits ?? []) this.follow(move, begins);
      const ready = situation.departures.find(({ madeUp, rail }) => madeUp && rail === step.rail);
      ensure(!ready || this.gone.has(ready.name), 'barred', step.rail);
      const worked = step.cars.find((car) => rails.car(car)?.doNotMove);
      ensure(step.do === 'cut' || !worked, 'moved', worked ? rails.car(worked).id : '');

      const before = rails.held.length;
      if (step.do === 'pull') rails.pull(step);
      else rails.cut(step);
      const { lengthM = 0, runSeconds = 0 } = rails.rail(step.rail);
      const next = rails.yard.rails.findIndex(({ name }) => name === step.rail) + 1;
      const own =
        moveSeconds +
        heldCarSeconds * (before + rails.held.length) +
        runSeconds +
        (KMH_IN_M_A_SECOND * lengthM) / speedKmh;
      seconds += own + ladderSeconds * Math.abs(next - place);
      this.clock = begins + own / 60;
      place = next;
    }
    return seconds + ladderSeconds * place;
  }

  /** A train comes or goes, no later than the minute `by`. */
  private follow({ does, train: name, rail: railName, cars }: TrainMove, by: number): void {
    const { rails } = this;
    const rail = rails.rail(railName);
    if (does === 'leave') {
      const train = this.situation.departures.find((each) => each.name === name);
      ensure(train && !this.gone.has(name) && same(cars, rail.cars), 'unknown', name);
      ensure(train.departure && this.minuteOf(train.departure, Infinity) <= by, 'time', name);
      ensure(this.checkStanding(train) === railName, 'incomplete', name);
      this.gone.add(name);
      rail.cars = [];
      return;
    }
    const arrival = this.arrivals.get(name);
    ensure(arrival && !this.come.has(name) && same(cars, arrival.cars), 'unknown', name);
    ensure(arrival.at <= by, 'time', name);
    ensure(!rail.closed && rail.customer === undefined, 'barred', railName);
    this.come.add(name);
    rail.cars.push(...cars);
    ensure(
      rails.metres(rail.cars) + (rail.occupiedM ?? 0) <= (rail.lengthM ?? Infinity) + ROUNDING,
      'overflow',
      railName,
    );
  }

  /** A train stands whole and alone on a rail, which is returned. One that was made up before the plan is not judged. */
  private checkStanding(train: Train): string | undefined {
    const { rails, plan } = this;
    const made = plan.departures.find(({ name }) => name === train.name);
    ensure(made, 'incomplete', train.name);
    if (made.cars.length === 0 && !train.madeUp) return undefined;
    const rail = rails.rail(made.rail ?? '');
    ensure(same(rail.cars, made.cars) && rail.name === (train.rail ?? rail.name), 'incomplete', train.name);
    if (train.madeUp) return rail.name;
    ensure(!rail.occupiedM && rail.customer === undefined, 'incomplete', train.name);
    checkTrain(train, made.cars, rails, plan.cars);
    return rail.name;
  }

  /** Each car goes with the first train that it is there for, or the plan says why not. */
  private checkLoads(): void {
    const { plan, situation, rails } = this;
    const leaves = ({ departure }: Train): number => this.minuteOf(departure, Number.MAX_VALUE);
    const trainsFor = serving(
      situation.departures.toSorted((a, b) => leaves(a) - leaves(b)),
      rails,
    );
    const takers = new Map(plan.departures.flatMap(({ name, cars }) => cars.map((car) => [car, name])));
    ensure(takers.size === plan.departures.flatMap(({ cars }) => cars).length, 'summary', 'departures');
    const comes = new Map(
      [...this.arrivals.values()].flatMap(({ at, cars }) => cars.map((car) => [car, at])),
    );
    const said = new Set(plan.misses.map(({ car, departure }) => `${car} ${departure}`));
    plan.cars.forEach((car, index) => {
      const number = index + 1;
      const taker = situation.departures.find(({ name }) => name === takers.get(number));
      if (taker?.madeUp) return;
      const trains = this.customers.claim(number) ? [] : trainsFor(car);
      ensure(!taker || trains.includes(taker), 'stranger', car.id);
      const isBooked = (train: Train): boolean => answersTo(train, car.bookedOn ?? '');
      for (const [turn, train] of trains.entries()) {
        const waits =
          !isBooked(train) && trains.slice(turn + 1).some((later) => !later.madeUp && isBooked(later));
        if (train === taker) return ensure(!waits, 'stranger', car.id);
        const isThere = (comes.get(number) ?? -Infinity) <= leaves(train) - (train.cutOffMinutes ?? 0);
        ensure(waits || !isThere || said.has(`${number} ${train.name}`), 'unsaid', car.id);
      }
    });
  }
}

/** Throws a `Refusal` naming the first fault of a flat yard's plan. */
export const replayMakeUp = (situation: FlatSituation, plan: MakeUpPlan): void =>
  new MakeUpReplay(situation, { ...plan, misses: plan.misses ?? [], unspotted: plan.unspotted ?? [] }).run();
