import type { Car } from '../../model/car.ts';
import { heeded } from '../../model/cautions.ts';
import type { Move } from '../../model/move.ts';
import type { CarNumber, PlannedCar } from '../../model/plan.ts';
import type { Situation, YardPlan } from '../../model/situation.ts';
import { nameKey } from '../../model/text.ts';
import type { Rail, RailEnd, Yard } from '../../model/yard.ts';
import { same } from '../faults.ts';
import { type Breach, firstUntold, isFragile, isOverLimit, mishandled, ROUNDING } from '../restrictions.ts';
import { ensure } from './faults.ts';

type Fetch = Extract<Move, { do: 'pull' | 'couple' }>;
type Cut = Extract<Move, { do: 'cut' }>;

/** The rails and the lead. It carries out moves as they are written, and refuses any that cannot be made. */
export class Rails {
  readonly yard: Yard;
  readonly breaches: Breach[] = [];
  /** What the engine holds, the next to be cut first. */
  held: CarNumber[] = [];
  private readonly plan: YardPlan;
  private readonly rails: Map<string, Rail & { cars: CarNumber[] }>;
  private readonly blocks: Map<string, string>;
  /** For each car, its neighbours in its group. */
  private readonly partners = new Map<CarNumber, CarNumber[]>();
  private readonly alreadyCut = new Set<CarNumber>();
  private numbered = 0;

  constructor({ yard, standing }: Situation, plan: YardPlan) {
    this.yard = yard;
    this.plan = plan;
    this.rails = new Map(yard.rails.map((rail) => [rail.name, { ...rail, cars: [] }]));
    this.blocks = new Map(yard.blocks.map(({ station, block }) => [nameKey(station), nameKey(block)]));
    for (const { rail, cars } of standing) this.rail(rail).cars.push(...this.number(cars));
  }

  /** Gives a row of cars the next numbers, and holds the plan's cars against them. */
  number(cars: Car[] = []): CarNumber[] {
    return cars.map((car, index) => {
      const number = ++this.numbered;
      const planned = this.car(number);
      const expected = { ...planned, ...heeded(car), lengthM: car.lengthM ?? this.yard.defaultCarLengthM };
      ensure(
        planned && same({ ...planned, destination: '' }, { ...expected, destination: '' }),
        'differs',
        car.id,
      );
      ensure(nameKey(planned.destination) === this.blockKey(car.destination ?? ''), 'differs', car.id);
      if (car.group !== undefined && car.group === cars[index - 1]?.group) {
        this.partners.set(number, [number - 1]);
        this.partners.set(number - 1, [...(this.partners.get(number - 1) ?? []), number]);
      }
      return number;
    });
  }

  car(number: CarNumber): PlannedCar {
    return this.plan.cars[number - 1];
  }

  rail(name: string): Rail & { cars: CarNumber[] } {
    const rail = this.rails.get(name);
    ensure(rail, 'unknown', name);
    return rail;
  }

  /** The keys of the blocks that a departure or a rail names, each once. */
  blockKeys(names: string[]): string[] {
    const blocks = new Set(this.blocks.values());
    return [
      ...new Set(names.map((name) => (blocks.has(nameKey(name)) ? nameKey(name) : this.blockKey(name)))),
    ];
  }

  metres(cars: CarNumber[]): number {
    return cars.reduce((metres, car) => metres + this.car(car).lengthM, 0);
  }

  checkLead(cars: CarNumber[], rail: string): void {
    const { leadM = Infinity, engineM = 0 } = this.yard;
    ensure(this.metres(cars) + engineM <= leadM + ROUNDING, 'lead', rail);
  }

  take({ rail: name, cars }: Fetch, end: RailEnd): void {
    const rail = this.reach(name, end);
    const taken = rail.cars.splice(end === 'far-end' ? 0 : -cars.length, cars.length);
    ensure(cars.length > 0 && same(cars, taken), 'notThere', name);
    this.notePartings(cars);
  }

  pull(pull: Fetch): void {
    this.take(pull, 'hump-end');
    this.held = [...pull.cars, ...this.held];
    this.checkLead(this.held, pull.rail);
  }

  cut(cut: Cut): void {
    const rail = this.reach(cut.rail, 'hump-end');
    ensure(!rail.closed, 'barred', rail.name);
    ensure(
      cut.cars.length > 0 && same(cut.cars, this.held.splice(0, cut.cars.length)),
      'notThere',
      rail.name,
    );
    this.checkHabits(cut, rail);
    if (this.yard.kind !== 'flat') this.checkHandling(cut, rail.cars.at(-1));
    this.notePartings(cut.cars);
    for (const car of cut.cars) rail.cars.push(car);
    const taken = this.metres(rail.cars) + (rail.occupiedM ?? 0) + (this.yard.marginM ?? 0);
    ensure(taken <= (rail.lengthM ?? Infinity) + ROUNDING, 'overflow', rail.name);
  }

  /** Every restriction was kept, or a note says that it was not and names the cars. */
  finish(): void {
    ensure(this.numbered === this.plan.cars.length, 'differs', 'cars');
    ensure(this.held.length === 0, 'held', 'the end');
    const untold = firstUntold(this.breaches, this.plan.notes);
    ensure(!untold, 'untold', untold && `${untold[0]}, ${this.car(untold[1]).id}`);
  }

  private blockKey(station: string): string {
    return this.blocks.get(nameKey(station)) ?? nameKey(station);
  }

  private reach(name: string, end: RailEnd): Rail & { cars: CarNumber[] } {
    const rail = this.rail(name);
    ensure(!rail.occupiedM || (rail.occupiedAt ?? 'far-end') !== end, 'barred', name);
    return rail;
  }

  private notePartings(moved: CarNumber[]): void {
    for (const car of moved) {
      for (const partner of this.partners.get(car) ?? []) {
        if (!moved.includes(partner)) this.breaches.push(['group', [car, partner]]);
      }
    }
  }

  /** A pin overrules what a rail is kept for, and a group goes where one of its cars may. */
  private checkHabits({ cars }: Cut, rail: Rail): void {
    const kept = rail.destinations?.length ? this.blockKeys(rail.destinations) : undefined;
    const belongs = ({ pinnedTo, defective, destination }: PlannedCar): boolean =>
      pinnedTo === rail.name ||
      (rail.purpose && !(this.yard.kind === 'flat' && ['arrival', 'departure'].includes(rail.purpose))
        ? rail.purpose === 'repair' && !!defective
        : !kept || kept.includes(nameKey(destination)));
    for (const number of cars) {
      const car = this.car(number);
      const group =
        car.group === undefined
          ? [car]
          : cars.map((other) => this.car(other)).filter(({ group }) => group === car.group);
      ensure(group.some(belongs), 'habit', car.id);
      if (car.pinnedTo === undefined || this.alreadyCut.has(number)) continue;
      this.alreadyCut.add(number);
      ensure(
        car.pinnedTo === rail.name || this.plan.notes.some((note) => note.cars?.includes(number)),
        'pin',
        car.id,
      );
    }
  }

  private checkHandling({ cars: numbers, handling }: Cut, onto: CarNumber | undefined): void {
    const cars = numbers.map((car) => this.car(car));
    const wronged = mishandled(cars, handling);
    ensure(!wronged, 'handling', wronged?.id);
    if (handling) return;
    ensure(onto === undefined || !isFragile(this.car(onto)), 'handling', cars[0].id);
    if (isOverLimit(cars, this.yard.cutLimit)) this.breaches.push(['cut-limit', numbers]);
  }
}
