import { type CarNumber, carOf, type Cut, lengthOf, type Plan } from '../model/plan.ts';
import type { Rail, Yard } from '../model/yard.ts';
import { type Ensure, same } from './faults.ts';

const ROUNDING_M = 1e-6;

interface Load {
  cars: CarNumber[];
  metres: number;
}

/** Carries out a plan's steps as they are written, and refuses any that cannot be done. */
export class Moves {
  readonly outbound: CarNumber[] = [];
  private readonly loads = new Map<string, Load>();
  private readonly hump: CarNumber[];
  /** How many cars of `hump` have gone over it. */
  private gone = 0;
  private pulled = false;
  private readonly rails?: Map<string, Rail>;
  private readonly plan: Plan;
  private readonly ensure: Ensure;

  constructor(plan: Plan, yard: Yard | undefined, ensure: Ensure) {
    this.plan = plan;
    this.ensure = ensure;
    this.rails = yard && new Map(yard.rails.map((rail) => [rail.name, rail]));
    const everyCar = plan.cars.map((_, index) => index + 1);
    const start = plan.start ?? { hump: everyCar, rails: [], outbound: [] };
    const placed = [...start.hump, ...start.rails.flatMap(({ cars }) => cars)].sort((a, b) => a - b);
    ensure(same(placed, everyCar) && start.outbound.length === 0, 'start');
    this.hump = [...start.hump];
    for (const { rail, cars } of start.rails) {
      ensure(!this.loads.has(rail), 'start');
      this.loads.set(rail, { cars: [...cars], metres: lengthOf(plan, cars) });
    }
  }

  get railsUsed(): number {
    return this.loads.size;
  }

  get leftBehind(): CarNumber[] {
    return [...this.hump.slice(this.gone), ...[...this.loads.values()].flatMap(({ cars }) => cars)];
  }

  run(): void {
    const { steps } = this.plan;
    steps.forEach((step, index) => {
      const number = index + 1;
      this.ensure(step.do === 'couple' || this.outbound.length === 0, 'afterCoupling', number);
      if (step.do === 'cut') return this.cut(step, number);
      const inRow = step.do === 'pull' && steps[index - 1]?.do === 'pull';
      this.ensure(this.gone === this.hump.length || inRow, 'humpBusy', number);
      const cars = this.loads.get(step.rail)?.cars ?? [];
      this.ensure(cars.length > 0, 'empty', number);
      this.loads.set(step.rail, { cars: [], metres: 0 });
      this.pulled ||= step.do === 'pull';
      for (const car of cars) (step.do === 'pull' ? this.hump : this.outbound).push(car);
    });
    this.ensure(this.gone === this.hump.length, 'humpBusy', steps.length);
  }

  private cut({ cars, rail: name }: Cut, number: number): void {
    const next = this.hump.slice(this.gone, this.gone + cars.length);
    this.ensure(cars.length > 0 && same(cars, next), 'notNext', number);
    this.gone += cars.length;
    const arrivals = new Set(cars.map((car) => carOf(this.plan, car).train));
    // Once cars have stood on a rail together, it no longer matters what they arrived with.
    this.ensure(arrivals.size === 1 || this.pulled || this.plan.start, 'twoArrivals', number);

    const load = this.loads.get(name) ?? { cars: [], metres: 0 };
    this.loads.set(name, load);
    for (const car of cars) load.cars.push(car);
    load.metres += lengthOf(this.plan, cars);
    if (!this.rails) return;
    const rail = this.rails.get(name);
    this.ensure(rail && !rail.closed, 'notOpen', name);
    this.ensure(
      load.metres + (rail?.occupiedM ?? 0) <= (rail?.lengthM ?? Infinity) + ROUNDING_M,
      'overflow',
      name,
    );
  }
}
