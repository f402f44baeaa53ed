/** Works a day as a yard meets it: it plans again and again, knowing only the lists of the next hours. */
import type { Move } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import { Refusal } from '../model/refusal.ts';
import type { Day, DayPlan } from '../model/situation.ts';
import type { Time } from '../model/time.ts';
import { DAY_MINUTES } from '../model/timetable.ts';
import { instantOf, timeAt } from '../model/zone.ts';
import { extraMinutesOf } from '../planner/day/extra-minutes.ts';
import { parametersWith } from '../planner/day/parameters.ts';
import { problemOf } from '../planner/day/problem/intake.ts';
import { runsOf } from '../planner/day/problem/units.ts';
import { cutOffOf, passMinutes } from '../shift/times.ts';
import { inDeparture, LEAD, onRail, Standing } from '../standing/standing.ts';

/** It plans again twice within the notice, but within these bounds. */
const EVERY_MINUTES = { least: 15, most: 120 };

/** `roundsLeft` counts this plan too. `open` is what is left of the plan before. */
type Planner = (day: Day, roundsLeft: number, open: Move[]) => DayPlan;

/** Cars a day for each destination, as a yard knows them from its past. */
export function trafficOf({ arrivals, start, yard }: Day): Day['traffic'] {
  const times = arrivals.map(({ arrival = start }) => instantOf(arrival, yard));
  const days = Math.ceil((Math.max(...times) - Math.min(...times) + 1) / DAY_MINUTES);
  const destinations = arrivals.flatMap(({ cars }) => cars.flatMap(({ destination }) => destination ?? []));
  return [...Map.groupBy(destinations, (destination) => destination)].map(([destination, { length }]) => ({
    destination,
    carsADay: Math.max(1, Math.round(length / days)),
  }));
}

/** If nothing fits, more trains may wait, as at the desk. */
function planOrCrowd(day: Day, plan: (day: Day) => DayPlan): DayPlan {
  try {
    return plan(day);
  } catch (error) {
    if (!(error instanceof Refusal && error.kind === 'no-fit' && day.yard.arrivalRails)) throw error;
    return plan({ ...day, yard: { ...day.yard, arrivalRails: undefined } });
  }
}

/** Counts as the planner does: each train that a car could have reached, before the one that took it. */
function missedOn(day: Day, takers: Map<CarNumber, string>): number {
  // With these, the planner would add the cars that it guesses.
  const known = { ...day, expected: undefined, traffic: undefined };
  const { connections, departures } = problemOf(known, parametersWith());
  const cutOffs = new Map(departures.map(({ given, cutOff }) => [given.name, cutOff]));
  return connections.reduce((missed, reached, index) => {
    const left = cutOffs.get(takers.get(index + 1) ?? '') ?? Infinity;
    return missed + reached.filter((departure) => departures[departure].cutOff < left).length;
  }, 0);
}

/** The yard as the day goes on, with the cars numbered as the whole day numbers them. */
class Working {
  readonly steps: Move[] = [];
  readonly takers = new Map<CarNumber, string>();
  private readonly day: Day;
  private readonly cars: Day['standing'][number]['cars'] = [];
  private readonly standing = new Standing();
  private readonly madeUp = new Set<string>();
  private arrivals: (Day['arrivals'][number] & { arrival: Time; minute: number; numbers: CarNumber[] })[];

  constructor(day: Day) {
    const { yard, start, standing, arrivals, lead = [], departures } = day;
    const numbered = (cars: Working['cars']): CarNumber[] => cars.map((car) => this.cars.push(car));
    this.day = day;
    for (const { rail, cars } of standing) this.standing.put(numbered(cars), onRail(rail));
    this.arrivals = arrivals.map(({ arrival = start, ...train }) => ({
      ...train,
      arrival,
      minute: instantOf(arrival, yard),
      numbers: numbered(train.cars),
    }));
    this.standing.put(numbered(lead), LEAD);
    for (const { name, coupled = [] } of departures) {
      const cars = numbered(coupled);
      this.standing.put(cars, inDeparture(name));
      for (const car of cars) this.takers.set(car, name);
    }
  }

  get lastArrival(): number {
    return Math.max(...this.arrivals.map(({ minute }) => minute));
  }

  /** What is known at `now`, and the whole day's number of each of its cars. */
  situationAt(now: number, knownUntil: number): { situation: Day; numbers: CarNumber[] } {
    const { day, standing } = this;
    const { yard } = day;
    const numbers: CarNumber[] = [];
    const take = (cars: readonly CarNumber[]): Working['cars'] =>
      cars.map((car) => (numbers.push(car), this.cars[car - 1]));
    const isOpen = (train: Day['departures'][number]): boolean => {
      const cutOff = cutOffOf(train, yard);
      const isPast =
        cutOff !== undefined && instantOf(cutOff, yard) < now && now > instantOf(day.start, yard);
      return !this.madeUp.has(train.name) && !isPast;
    };
    const situation: Day = {
      ...day,
      start: timeAt(now, yard),
      standing: yard.rails.map(({ name }) => ({ rail: name, cars: take(standing.carsAt(onRail(name))) })),
      arrivals: this.arrivals.flatMap(({ minute, numbers, ...train }) =>
        minute <= knownUntil ? { ...train, cars: take(numbers) } : [],
      ),
      lead: take(standing.carsAt(LEAD)),
      departures: day.departures
        .filter(isOpen)
        .map((train) => ({ ...train, coupled: take(standing.carsAt(inDeparture(train.name))) })),
      expected: [
        ...this.arrivals.flatMap(({ name, arrival, minute }) =>
          minute > knownUntil ? { name, arrival } : [],
        ),
        ...(day.expected ?? []),
      ],
    };
    return { situation, numbers };
  }

  perform(step: Move): void {
    this.steps.push(step);
    this.standing.perform(step, this.day.yard);
    if (step.do === 'hump') this.arrivals = this.arrivals.filter(({ name }) => name !== step.train);
    if (step.do !== 'couple') return;
    this.madeUp.add(step.train);
    for (const car of step.cars) this.takers.set(car, step.train);
  }
}

/** Yields the share that is done after each plan. Throws a `Refusal` if at some time no plan fits. */
export function* asItComes(
  day: Day,
  noticeMinutes: number,
  plan: Planner,
): Generator<number, { missed: number; extraMinutes: number }> {
  const { yard } = day;
  const working = new Working({ ...day, traffic: day.traffic ?? trafficOf(day) });
  const every = Math.min(EVERY_MINUTES.most, Math.max(EVERY_MINUTES.least, Math.floor(noticeMinutes / 2)));
  const allKnown = working.lastArrival - noticeMinutes;
  let open: Move[] = [];

  for (
    let now = instantOf(day.start, yard), until: number, rounds = 1;
    now < Infinity;
    now = until, rounds++
  ) {
    const roundsLeft = 1 + Math.max(0, Math.ceil((allKnown - now) / every));
    until = now < allKnown ? now + every : Infinity;
    const { situation, numbers } = working.situationAt(now, now + noticeMinutes);
    const known = new Map(numbers.map((car, index) => [car, index + 1]));
    const left = open.map((step) => ({ ...step, cars: step.cars.flatMap((car) => known.get(car) ?? []) }));
    const { steps } = planOrCrowd(situation, (day) => plan(day, roundsLeft, left));
    open = steps.map((step) => ({ ...step, cars: step.cars.map((car) => numbers[car - 1]) }));
    for (const work of runsOf(steps, (_, step) => step.at === undefined)) {
      const from = instantOf(work[0].at ?? situation.start, yard);
      if (from >= until) break;
      for (const step of open.splice(0, work.length)) working.perform(step);
      // The next plan begins when the hump is free.
      const cars = work.flatMap((step) => (step.do === 'cut' ? step.cars : [])).length;
      const pulls = work.filter((step) => step.do === 'pull').length;
      if (cars > 0) until = Math.max(until, from + passMinutes(yard, cars, pulls || undefined));
    }
    yield rounds / (rounds + roundsLeft - 1);
  }
  return { missed: missedOn(day, working.takers), extraMinutes: extraMinutesOf(working.steps, yard) };
}
