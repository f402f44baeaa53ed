/** Whether a flat yard's customers are served as they must be. */
import type { CarNumber } from '../../model/plan.ts';
import type { FlatSituation, MakeUpPlan } from '../../model/situation.ts';
import { nameKey } from '../../model/text.ts';
import { same } from '../faults.ts';
import { ensure } from './faults.ts';
import type { Rails } from './rails.ts';

type Siding = ReturnType<Rails['rail']>;

/** Lengths that differ by less count as equal, so that a siding which is filled exactly is no fault either way. */
const CLOSE_M = 0.01;

export class Customers {
  private readonly rails: Rails;
  private readonly sidings: Siding[];
  /** By siding: the cars that stood there at the start, and those that its customer has not done with. */
  private readonly before = new Map<Siding, { row: CarNumber[]; staying: CarNumber[] }>();

  constructor({ yard, sidings: given }: FlatSituation, rails: Rails) {
    this.rails = rails;
    this.sidings = yard.rails.flatMap(({ name, customer }) =>
      customer === undefined ? [] : rails.rail(name),
    );
    for (const siding of this.sidings) {
      const own = given ? (given.find(({ rail }) => rail === siding.name)?.cars ?? []) : siding.cars;
      const staying = own.filter((car) => !rails.car(car).released || this.sidingsFor(car).includes(siding));
      this.before.set(siding, { row: [...siding.cars], staying });
    }
  }

  /** Whether a car is at a customer or bound for one. */
  claim(car: CarNumber): boolean {
    return (
      this.sidingsFor(car).length > 0 ||
      [...this.before.values()].some(({ staying }) => staying.includes(car))
    );
  }

  /** For the yard at the end of the plan. The cars `outside` have not come in. */
  check({ cars, unspotted, notes }: MakeUpPlan, outside: Set<CarNumber>): void {
    const { rails } = this;
    const waiting = new Map(unspotted.map(({ car, cause }) => [car, cause]));
    for (const [siding, { row, staying }] of this.before) {
      const back = siding.cars.filter((car) => staying.includes(car));
      // Only a car that was away at the start can find its siding closed or full.
      const wasWhole = staying.every((car) => row.includes(car));
      const expected = wasWhole ? staying : staying.filter((car) => back.includes(car));
      const isUntouched = same(
        back,
        row.filter((car) => staying.includes(car)),
      );
      ensure(same(back, expected) || (!wasWhole && isUntouched), 'siding', rails.car(staying[0])?.id);
      for (const car of siding.cars) {
        if (staying.includes(car) || this.sidingsFor(car).includes(siding)) continue;
        ensure(
          row.includes(car) && notes.some((note) => note.cars?.includes(car)),
          'siding',
          rails.car(car).id,
        );
      }
    }
    cars.forEach(({ id, lengthM, group }, index) => {
      const own = this.sidingsFor(index + 1);
      const isSpotted = own.some((siding) => siding.cars.includes(index + 1));
      const cause = waiting.get(index + 1);
      if (own.length === 0 || outside.has(index + 1)) return ensure(!cause, 'siding', id);
      ensure(isSpotted || cause, 'unsaid', id);
      if (cause === 'siding-full' && group === undefined)
        ensure(!own.some((siding) => this.roomOn(siding) > lengthM + CLOSE_M), 'unsaid', id);
    });
  }

  private sidingsFor(car: CarNumber): Siding[] {
    const { destination, station = destination } = this.rails.car(car);
    const named = (name: string): Siding[] =>
      this.sidings.filter(({ customer = '' }) => nameKey(customer) === nameKey(name));
    return named(station).length > 0 ? named(station) : named(destination);
  }

  private roomOn({
    closed,
    purpose,
    destinations,
    lengthM = Infinity,
    occupiedM = 0,
    occupiedAt,
    cars,
  }: Siding): number {
    if (closed || purpose || destinations?.length || (occupiedM && occupiedAt === 'hump-end')) return 0;
    return lengthM - occupiedM - (this.rails.yard.marginM ?? 0) - this.rails.metres(cars);
  }
}
