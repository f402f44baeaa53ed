/** What is to become of the cars at the customers: which stay, which cannot be reached, and which are spotted. */
import { carsOf, type CarNumber, type PlannedCar } from '../../../model/plan.ts';
import type { Unspotted } from '../../../model/situation.ts';
import type { Rail, Yard } from '../../../model/yard.ts';
import { admissionTo, capacityOf, fitsLead, isReachable, staysBehind } from '../../../rules/rails.ts';
import { sidingsFor } from '../../../rules/sidings.ts';
import { onRail, type Standing } from '../../../standing/standing.ts';
import { roomOf, sizeOfCars, type Spot } from '../problem.ts';
import { longestWaitingFirst } from './loading.ts';

export interface Site {
  yard: Yard;
  cars: PlannedCar[];
  standing: Standing;
  clock: number;
  /** By siding: the cars that its customer has not done with, in their order, wherever they stand now. */
  placed: Map<string, CarNumber[]>;
}

export class Sidings {
  /** On any rail, the cars that no engine may or can move. */
  readonly fixed = new Set<CarNumber>();
  private readonly site: Site;
  private readonly sidings: Rail[];
  private readonly sidingsOf: ReturnType<typeof sidingsFor>;
  private readonly placed: Set<CarNumber>;

  constructor(site: Site) {
    this.site = site;
    this.sidings = site.yard.rails.filter(({ customer }) => customer !== undefined);
    this.sidingsOf = sidingsFor(site.yard);
    this.placed = new Set([...site.placed.values()].flat());
    for (const rail of site.yard.rails) for (const car of this.fixedOn(rail)) this.fixed.add(car);
  }

  /** Whether a car is at a customer or bound for one, and so for no train. */
  claims(car: CarNumber): boolean {
    return this.placed.has(car) || this.sidingsOf(this.site.cars[car - 1]).length > 0;
  }

  /** Whether a car is to be spotted, or one to be pulled. */
  get needServing(): boolean {
    const pulled = this.sidings.flatMap((rail) => this.rowOf(rail).filter((car) => !this.fixed.has(car)));
    const coming = [...this.served().spots.keys()];
    return [...pulled, ...coming].some((car) => !this.placed.has(car));
  }

  /** The cars that wait for their customer. If a siding still has room, no plan was found that serves it. */
  unspotted(): Unspotted[] {
    const { spots, unspotted } = this.served();
    const coming = [...spots.keys()].filter((car) => !this.placed.has(car));
    const blocked = coming.map((car): Unspotted => ({ car, cause: 'siding-blocked' }));
    const others = unspotted.map((one) =>
      coming.length > 0 && one.cause === 'siding-full' ? { ...one, cause: blocked[0].cause } : one,
    );
    return [...others, ...blocked].sort((a, b) => a.car - b.car);
  }

  /** For work that serves no customer: all but the `leaving` cars end where they are. */
  leftAsTheyAre(leaving: Set<CarNumber>): Map<CarNumber, Spot> {
    return new Map(
      this.sidings.flatMap((rail) => {
        const row = this.rowOf(rail);
        const own = this.site.placed.get(rail.name) ?? [];
        const staying = row.filter((car) => own.includes(car) || !(leaving.has(car) || this.placed.has(car)));
        const isUndisturbed = staying.filter((car) => own.includes(car)).join() === own.join();
        return this.goingBack(
          rail,
          isUndisturbed && this.takes(rail, [...new Set([...this.fixedOn(rail), ...staying])])
            ? staying
            : own,
        );
      }),
    );
  }

  /** For work that serves all customers. The longest waiting car gets room first, and a shorter one what is left. */
  served(): { spots: Map<CarNumber, Spot>; unspotted: Unspotted[] } {
    const { site, fixed } = this;
    const spots = new Map(
      this.sidings.flatMap((rail) => this.goingBack(rail, site.placed.get(rail.name) ?? [])),
    );
    const endingOn = (rail: Rail): CarNumber[] => [
      ...this.rowOf(rail).filter((car) => fixed.has(car)),
      ...[...spots].flatMap(([car, spot]) => (spot.rail === rail.name ? car : [])),
    ];
    const unspotted: Unspotted[] = [];
    const waiting = site.standing.rows
      .flatMap(({ place, cars }) => (place.kind === 'arrival' ? [] : cars))
      .filter((car) => this.sidingsOf(site.cars[car - 1]).length > 0);
    const isStuck = (car: CarNumber): boolean => fixed.has(car) || spots.has(car);
    for (const car of waiting.filter(isStuck)) {
      if (this.sidingsOf(site.cars[car - 1]).some((rail) => endingOn(rail).includes(car))) continue;
      unspotted.push({ car, cause: 'siding-blocked' });
    }
    for (const group of longestWaitingFirst(
      site.cars,
      waiting.filter((car) => !isStuck(car)),
    )) {
      const own = this.sidingsOf(site.cars[group[0] - 1]);
      const isKeptBack = carsOf(site, group).some(staysBehind);
      const fitting = isKeptBack ? [] : own.filter((rail) => this.takes(rail, [...endingOn(rail), ...group]));
      const rail = fitting.find((each) => site.standing.isAt(group[0], onRail(each.name))) ?? fitting.at(0);
      for (const car of group) {
        if (rail) spots.set(car, { rail: rail.name });
        else unspotted.push({ car, cause: isKeptBack ? 'kept-back' : this.whyNot(own, group, endingOn) });
      }
    }
    return { spots, unspotted };
  }

  private whyNot(own: Rail[], group: CarNumber[], endingOn: (rail: Rail) => CarNumber[]): Unspotted['cause'] {
    const reachable = { occupiedAt: 'far-end' as const };
    const open = own.map((rail) => ({ ...rail, ...reachable })).filter((rail) => this.admits(rail, group));
    if (open.length === 0) return 'siding-closed';
    const isTrapped = (car: CarNumber): boolean =>
      this.fixed.has(car) && !this.placed.has(car) && !this.site.cars[car - 1].doNotMove;
    const wouldFit = (rail: Rail): boolean =>
      this.takes(rail, [...endingOn(rail).filter((car) => !isTrapped(car)), ...group]);
    return open.some(wouldFit) ? 'siding-blocked' : 'siding-full';
  }

  private rowOf({ name }: Rail): readonly CarNumber[] {
    return this.site.standing.carsAt(onRail(name));
  }

  private admits(rail: Rail, cars: CarNumber[]): boolean {
    const { yard } = this.site;
    return capacityOf(rail, yard) > 0 && carsOf(this.site, cars).every(admissionTo(rail, yard) ?? Boolean);
  }

  /** Whether cuts could make these the siding's cars. */
  private takes(rail: Rail, cars: CarNumber[]): boolean {
    const moving = cars.filter((car) => !this.fixed.has(car));
    const size = sizeOfCars(carsOf(this.site, cars));
    return this.admits(rail, moving) && size <= roomOf(capacityOf(rail, this.site.yard));
  }

  /** A siding's cars stay where they are if they could not be put back. */
  private fixedOn(rail: Rail): readonly CarNumber[] {
    const { yard, cars, clock } = this.site;
    const row = this.rowOf(rail);
    const worked = row.findLastIndex((car) => cars[car - 1].doNotMove);
    // Without a clock there is no later train, so a car that unknown ones keep from its train is a refusal.
    if (!isReachable(rail, 'hump-end') && (rail.customer !== undefined || clock > -Infinity)) return row;
    if (rail.customer === undefined) return row.slice(0, worked + 1);
    const last = Math.max(
      worked,
      row.findLastIndex((car) => !fitsLead(cars[car - 1].lengthM, yard)),
    );
    const own = this.site.placed.get(rail.name) ?? [];
    const staying = row.filter((car, at) => at <= last || own.includes(car));
    return row.slice(0, (this.takes(rail, staying) ? last : row.indexOf(staying[staying.length - 1])) + 1);
  }

  /** As many of `own` as the siding takes, which is all unless it was closed or filled while they were away. */
  private goingBack(rail: Rail, own: CarNumber[]): [CarNumber, Spot][] {
    const fixed = this.rowOf(rail).filter((car) => this.fixed.has(car));
    const back: CarNumber[] = [];
    for (const car of own)
      if (!this.fixed.has(car) && this.takes(rail, [...fixed, ...back, car])) back.push(car);
    return back.map((car, turn) => [car, { rail: rail.name, turn }]);
  }
}
