/** A flat yard at some point of its day, with all that was planned up to there. Every change gives a new one. */
import type { Move, TrainMove } from '../../../model/move.ts';
import type { CarNumber, Note, PlannedCar } from '../../../model/plan.ts';
import type { FlatSituation, Miss } from '../../../model/situation.ts';
import type { Text } from '../../../model/text.ts';
import type { Yard } from '../../../model/yard.ts';
import { instantOf, timeAt } from '../../../model/zone.ts';
import { isReleasedFrom } from '../../../rules/sidings.ts';
import { secondsOf } from '../../../shift/times.ts';
import { LEAD, onRail, Standing } from '../../../standing/standing.ts';
import { startOf } from '../../../standing/start.ts';
import type { Load, Task } from '../problem.ts';
import type { Incumbent } from '../search.ts';
import { loadOf } from './loading.ts';
import { Sidings, type Site } from './sidings.ts';
import { type Arrival, arrivalsOf, type Run, runsOf } from './timetable.ts';

/** Cars that a departure goes without although it has room, each with the cause. */
type PassedOver = ReadonlyMap<CarNumber, Miss['cause']>;

export interface MadeUp {
  run: Run;
  /** From the far end. A train without cars has no rail. */
  cars: CarNumber[];
  rail?: string;
  ready: number;
  /** It came to stand so without a move that was meant for it. */
  isByChance?: boolean;
  passedOver: PassedOver;
}

/** What a piece of work is for. */
export interface Aim {
  /** The first of the open departures. */
  loads: Load[];
  servesSidings?: boolean;
  cleared?: string;
  /** The departures get more cars later. */
  isPart?: boolean;
}

function placedAtStart(
  { yard, sidings }: FlatSituation,
  cars: PlannedCar[],
  standing: Standing,
): Site['placed'] {
  return new Map(
    yard.rails.flatMap((rail) => {
      if (rail.customer === undefined) return [];
      const row = sidings
        ? sidings.find((given) => given.rail === rail.name)?.cars
        : standing.carsAt(onRail(rail.name));
      return [[rail.name, (row ?? []).filter((car) => !isReleasedFrom(rail, cars[car - 1], yard))]];
    }),
  );
}

export class Progress implements Site {
  yard: Yard;
  /** A pin is gone once it is used. */
  cars: PlannedCar[];
  standing: Standing;
  placed: Site['placed'];
  /** When the engine is free. A plan without a start has no clock. */
  clock: number;
  expected: Arrival[];
  /** The departures that are yet to be made up, in the order of leaving. */
  open: Run[];
  /** Holds for the first of them. */
  passedOver: PassedOver = new Map();
  /** The cars of arrivals for which there is no rail. */
  turnedAway: CarNumber[] = [];
  madeUp: MadeUp[];
  steps: Move[] = [];
  /** Trains that have come or gone, and on whose rail the engine has not worked since. */
  pending: TrainMove[] = [];
  searches: Incumbent[] = [];
  /** What could not be done, and the first reason for that. */
  notes: Note[] = [];
  shortage: Text | undefined;
  private knownSidings: Sidings | undefined;

  constructor(situation: FlatSituation) {
    const { yard, start } = situation;
    const { cars, rows } = startOf(situation);
    const runs = runsOf(situation, cars);
    this.yard = yard;
    this.cars = cars;
    this.standing = new Standing(rows);
    this.placed = placedAtStart(situation, cars, this.standing);
    this.clock = start ? instantOf(start, yard) : -Infinity;
    this.expected = arrivalsOf(situation, rows);
    this.open = runs.filter(({ departure }) => !departure.madeUp);
    this.madeUp = runs.flatMap((run) => {
      const { madeUp, rail = '' } = run.departure;
      const own = [...this.standing.carsAt(onRail(rail))];
      return madeUp ? { run, rail, cars: own, ready: -Infinity, passedOver: new Map() } : [];
    });
  }

  get sidings(): Sidings {
    return (this.knownSidings ??= new Sidings(this));
  }

  get isHolding(): boolean {
    return this.standing.carsAt(LEAD).length > 0;
  }

  with(changes: Partial<Progress>): Progress {
    return Object.assign(Object.create(Progress.prototype), this, { knownSidings: undefined }, changes);
  }

  /** The trains that stand made up, the first to leave first. */
  ready(): MadeUp[] {
    return this.madeUp
      .filter(({ cars }) => cars.length > 0 && this.standing.placeOf(cars[0]))
      .sort((a, b) => a.run.turn - b.run.turn);
  }

  /** The expected arrivals that bring some of these cars. */
  bringing(cars: CarNumber[]): Arrival[] {
    const awaited = new Set(cars);
    return this.expected.filter((arrival) => arrival.cars.some((car) => awaited.has(car)));
  }

  /** What each open departure would take, in their order. `railM` is the room on the rail of the first. */
  *loads(railM?: number): Generator<Load, void> {
    const { sidings } = this;
    const gone = new Set([
      ...this.turnedAway,
      ...sidings.fixed,
      ...this.madeUp.flatMap((train) => train.cars),
    ]);
    for (const [at, { departure, wanted, cutOff }] of this.open.entries()) {
      const late = new Set(this.expected.flatMap((arrival) => (arrival.at > cutOff ? arrival.cars : [])));
      const isBarred = (car: CarNumber): boolean => late.has(car) || (at === 0 && this.passedOver.has(car));
      const waiting = wanted.filter((car) => !gone.has(car) && !sidings.claims(car) && !isBarred(car));
      const load = loadOf(departure, this, waiting, at === 0 ? railM : undefined);
      for (const car of load) gone.add(car);
      yield { departure, cars: load };
    }
  }

  /** The first open departure goes without these cars. */
  passingOver(cars: CarNumber[], cause: Miss['cause']): Progress {
    return this.with({
      passedOver: new Map([...cars.map((car) => [car, cause] as const), ...this.passedOver]),
    });
  }

  taskFor({ loads, servesSidings, cleared }: Aim): Task {
    const { yard, cars, sidings } = this;
    const ready = this.ready();
    return {
      yard,
      cars,
      rows: this.standing.rows.filter(({ place }) => place.kind !== 'arrival'),
      loads,
      spots: servesSidings
        ? sidings.served().spots
        : sidings.leftAsTheyAre(new Set(loads.flatMap((load) => load.cars))),
      fixed: new Set([...sidings.fixed, ...ready.flatMap((train) => train.cars)]),
      taken: new Set(ready.flatMap(({ rail }) => rail ?? [])),
      cleared,
    };
  }

  /** After the work that a search has found. Departures without cars need none. */
  after(aim: Aim, found?: Incumbent): Progress {
    const { yard, clock } = this;
    const moves = found?.solution.moves ?? [];
    const standing = new Standing(this.standing.rows);
    for (const move of moves) standing.perform(move, yard);
    const endOf = (count: number): number =>
      count === 0 ? clock : clock + Math.ceil(secondsOf(moves, yard, count) / 60);
    const madeUp = (aim.isPart ? [] : aim.loads).map(({ cars }, at): MadeUp => {
      const place = cars.length > 0 ? standing.placeOf(cars[0]) : undefined;
      return {
        run: this.open[at],
        rail: place?.name,
        cars: place ? [...standing.carsAt(place)] : [],
        ready: endOf(moves.findLastIndex((move) => 'rail' in move && move.rail === place?.name) + 1),
        isByChance: moves.length === 0,
        passedOver: at === 0 ? this.passedOver : new Map(),
      };
    });
    const spots = found?.solution.problem.spots;
    const isPlaced = (car: CarNumber, own: CarNumber[]): boolean =>
      own.includes(car) || (!!spots?.has(car) && spots.get(car)?.turn === undefined);
    const placed = [...this.placed].map(([rail, own]): [string, CarNumber[]] => [
      rail,
      found ? standing.carsAt(onRail(rail)).filter((car) => isPlaced(car, own)) : own,
    ]);
    const cut = new Set(moves.flatMap((move) => (move.do === 'cut' ? move.cars : [])));
    return this.with({
      cars: this.cars.map((car, at) =>
        car.pinnedTo && cut.has(at + 1) ? { ...car, pinnedTo: undefined } : car,
      ),
      standing,
      placed: new Map(placed),
      clock: endOf(moves.length),
      open: this.open.slice(madeUp.length),
      passedOver: madeUp.length > 0 ? new Map() : this.passedOver,
      madeUp: [...this.madeUp, ...madeUp],
      searches: found ? [...this.searches, found] : this.searches,
      ...this.listed(moves),
    });
  }

  /** After the next arrival has come onto a rail. */
  afterArrival(rail: string): Progress {
    const [{ name, at, cars }, ...expected] = this.expected;
    return this.afterTrain({ does: 'arrive', train: name, rail, cars }, at).with({ expected });
  }

  afterLeaving({ run, rail = '', cars }: MadeUp): Progress {
    return this.afterTrain({ does: 'leave', train: run.departure.name, rail, cars }, run.leaves);
  }

  private afterTrain(move: TrainMove, at: number): Progress {
    const standing = new Standing(this.standing.rows);
    standing.follow(move);
    return this.with({ standing, clock: Math.max(this.clock, at), pending: [...this.pending, move] });
  }

  /** The first move has the time, and waits only for the trains on the rails that the work uses. */
  private listed(moves: Move[]): Pick<Progress, 'steps' | 'pending'> {
    const { steps, pending, clock, yard } = this;
    if (moves.length === 0 || clock === -Infinity) return { steps: [...steps, ...moves], pending };
    const used = new Set(moves.flatMap((move) => ('rail' in move ? move.rail : [])));
    const awaits = pending.filter(({ rail }) => used.has(rail));
    const first = { ...moves[0], at: timeAt(clock, yard), ...(awaits.length > 0 && { awaits }) };
    return {
      steps: [...steps, ...moves.with(0, first)],
      pending: pending.filter(({ rail }) => !used.has(rail)),
    };
  }
}
