import type { Car } from '../model/car.ts';
import {
  type CarNumber,
  carOf,
  type Cut,
  type Plan,
  type PlannedCar,
  type RemarshalStep,
  type Step,
} from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import type { Rail, RailCars, RailEnd, Yard } from '../model/yard.ts';
import { type Ensure, same } from './faults.ts';
import { isFragile, ROUNDING } from './restrictions.ts';

/** A car on a rail. Only the plan's own have a number. */
interface Parked {
  car: Car;
  number?: CarNumber;
}

/** A step that the crew can only make at a risk, or not from where the plan sends the engine. */
export interface Lapse {
  rule: 'bumping' | 'access';
  rail: string;
  cars: CarNumber[];
}

const ownAmong = (row: Parked[]): CarNumber[] => row.flatMap(({ number }) => number ?? []);

const standTogether = (cars: CarNumber[], row: (CarNumber | undefined)[]): boolean =>
  cars.length > 0 && same(cars, row.slice(row.indexOf(cars[0])).slice(0, cars.length));

/** Carries out a plan's steps as they are written, and refuses any that cannot be done. */
export class Moves {
  outbound: CarNumber[];
  readonly lapses: Lapse[] = [];
  /** The rails that the plan has used so far, each from the far end. */
  private readonly rows = new Map<string, Parked[]>();
  private readonly hump: CarNumber[];
  /** How many cars of `hump` have gone over it. */
  private gone = 0;
  private pulled = false;
  private readonly rails: Map<string, Rail>;
  private readonly standing: Map<string, Car[]>;
  private readonly plan: Plan;
  private readonly yard?: Yard;
  private readonly ensure: Ensure;

  /** Without `standing`, no cars are known but the plan's own. */
  constructor(plan: Plan, yard: Yard | undefined, ensure: Ensure, standing: RailCars[] = []) {
    this.plan = plan;
    this.yard = yard;
    this.ensure = ensure;
    this.rails = new Map(yard?.rails.map((rail) => [rail.name, rail]));
    this.standing = new Map(standing.map(({ rail, cars }) => [rail, cars]));
    const everyCar = plan.cars.map((_, index) => index + 1);
    const start = plan.start ?? { hump: everyCar, rails: [], outbound: [] };
    const placed = [...start.hump, ...start.rails.flatMap(({ cars }) => cars), ...start.outbound];
    ensure(
      same(
        placed.sort((a, b) => a - b),
        everyCar,
      ),
      'start',
    );
    this.hump = [...start.hump];
    this.outbound = [...start.outbound];
    for (const { rail, cars } of start.rails) this.begin(rail, cars);
  }

  get railsUsed(): string[] {
    return [...this.rows.keys()];
  }

  get railsLeftOccupied(): string[] {
    return [...this.rows].flatMap(([rail, row]) => (ownAmong(row).length > 0 ? rail : []));
  }

  get leftBehind(): CarNumber[] {
    return [...this.hump.slice(this.gone), ...[...this.rows.values()].flatMap(ownAmong)];
  }

  run(): void {
    const { steps, collectFrom } = this.plan;
    const coupled: CarNumber[] = [];
    steps.forEach((step, index) => {
      const number = index + 1;
      this.ensure(step.do === 'couple' || coupled.length === 0, 'afterCoupling', number);
      if (step.do === 'cut') return this.cut(step, number);
      if (step.do === 'set-out') return this.setOut(step, number);
      if (step.do === 'set-in') return this.setIn(step, number);
      const inRow = step.do === 'pull' && steps[index - 1]?.do === 'pull';
      this.ensure(this.gone === this.hump.length || inRow, 'humpBusy', number);
      const cars = this.fetch(step, step.do === 'pull' ? 'hump-end' : collectFrom, number);
      for (const car of cars) (step.do === 'pull' ? this.hump : coupled).push(car);
      if (step.do === 'pull') this.checkLead(number);
    });
    this.ensure(this.gone === this.hump.length, 'humpBusy', steps.length);
    // An engine at the hump end has begun with the rear of the train.
    this.outbound =
      collectFrom === 'hump-end' ? coupled.concat(this.outbound) : this.outbound.concat(coupled);
  }

  private parked(number: CarNumber): Parked {
    return { car: carOf(this.plan, number), number };
  }

  private begin(rail: string, own: CarNumber[]): Parked[] {
    this.ensure(!this.rows.has(rail), 'start');
    const byId = new Map(own.map((number) => [nameKey(carOf(this.plan, number).id), this.parked(number)]));
    const row =
      this.standing.get(rail)?.map((car) => byId.get(nameKey(car.id)) ?? { car }) ??
      own.map((car) => this.parked(car));
    this.ensure(same(ownAmong(row), own), 'differs', 'start');
    this.rows.set(rail, row);
    return row;
  }

  private metresOf(cars: Car[]): number {
    return cars.reduce((metres, car) => metres + (car.lengthM ?? this.yard?.defaultCarLengthM ?? 0), 0);
  }

  private fetch({ do: kind, rail: name }: Step, end: RailEnd, number: number): CarNumber[] {
    const row = this.rows.get(name) ?? [];
    const cars = ownAmong(row);
    this.ensure(cars.length > 0, 'empty', number);
    const nearest = end === 'far-end' ? row.slice(0, cars.length) : row.slice(-cars.length);
    const { occupiedM, occupiedAt = 'far-end' } = this.rails.get(name) ?? {};
    if ((occupiedM && occupiedAt === end) || ownAmong(nearest).length < cars.length) {
      this.lapses.push({ rule: 'access', rail: name, cars });
    }
    this.rows.set(
      name,
      row.filter((parked) => !parked.number),
    );
    this.pulled ||= kind === 'pull';
    return cars;
  }

  private checkLead(number: number): void {
    const { leadM = Infinity, engineM = 0 } = this.yard ?? {};
    const held = this.hump.slice(this.gone).map((car) => carOf(this.plan, car));
    this.ensure(this.metresOf(held) + engineM <= leadM + ROUNDING, 'lead', number);
  }

  private cut({ cars, rail: name, handling }: Cut, number: number): void {
    const next = this.hump.slice(this.gone, this.gone + cars.length);
    this.ensure(cars.length > 0 && same(cars, next), 'notNext', number);
    this.gone += cars.length;
    const rolling = cars.map((car) => carOf(this.plan, car));
    // Once cars have stood on a rail together, it no longer matters what they arrived with.
    const arrivals = new Set(rolling.map(({ train }) => train));
    this.ensure(arrivals.size === 1 || this.pulled || this.plan.start, 'twoArrivals', number);

    const row = this.rows.get(name) ?? this.begin(name, []);
    const onto = row.at(-1)?.car;
    if (onto && isFragile(onto) && !handling && this.yard?.kind !== 'flat') {
      this.lapses.push({ rule: 'bumping', rail: name, cars });
    }
    for (const car of cars) row.push(this.parked(car));
    if (this.yard) this.checkRail(name, row, rolling, this.yard);
  }

  private setOut({ cars, rail: name }: RemarshalStep, number: number): void {
    this.ensure(standTogether(cars, this.outbound), 'notThere', number);
    this.outbound = this.outbound.filter((car) => !cars.includes(car));
    const row = this.rows.get(name) ?? this.begin(name, []);
    for (const car of cars) row.push(this.parked(car));
    const taken = cars.map((car) => carOf(this.plan, car));
    if (this.yard) this.checkRail(name, row, taken, this.yard);
  }

  private setIn({ cars, rail: name, behind }: RemarshalStep & { do: 'set-in' }, number: number): void {
    const row = this.rows.get(name) ?? [];
    const place = behind ? this.outbound.indexOf(behind) + 1 : 0;
    const numbers = row.map((parked) => parked.number);
    this.ensure(standTogether(cars, numbers) && (!behind || place > 0), 'notThere', number);
    row.splice(numbers.indexOf(cars[0]), cars.length);
    this.outbound.splice(place, 0, ...cars);
  }

  private checkRail(name: string, row: Parked[], cut: PlannedCar[], yard: Yard): void {
    const rail = this.rails.get(name);
    this.ensure(rail && !rail.closed, 'notOpen', name);
    const { lengthM = Infinity, occupiedM = 0, occupiedAt, purpose, destinations = [] } = rail ?? {};
    this.ensure(!occupiedM || occupiedAt !== 'hump-end', 'access', name);
    const taken = lengthM < Infinity ? this.metresOf(row.map(({ car }) => car)) + occupiedM : 0;
    this.ensure(taken + (yard.marginM ?? 0) <= lengthM + ROUNDING, 'overflow', name);

    const keys = destinations.map(nameKey);
    const blocks = yard.blocks.filter(({ station }) => keys.length > 0 && keys.includes(nameKey(station)));
    const keptFor = [...keys, ...blocks.map(({ block }) => nameKey(block))];
    for (const { destination, defective } of cut) {
      const isWelcome = keptFor.length === 0 || keptFor.includes(nameKey(destination));
      this.ensure(purpose ? purpose === 'repair' && defective : isWelcome, 'kept', name);
    }
  }
}
