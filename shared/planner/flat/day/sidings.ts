/** What is to become of the cars at the customers: which stay, which cannot be reached, and which are spotted. */
import { carsOf, type CarNumber, type PlannedCar } from '../../../model/plan.ts';
import type { Unspotted } from '../../../model/situation.ts';
import type { Rail, Yard } from '../../../model/yard.ts';
import { admissionTo, capacityOf, fitsLead, isReachable, staysBehind } from '../../../rules/rails.ts';
import { sidingsFor } from '../../../rules/sidings.ts';
import { onRail, type Standing } from '../../../standing/standing.ts';
import { roomOf, sizeOfCars, type Spot } from '../problem.ts';
import { longestWaitingFirst } from './loading.ts';
import { type Item, packed } from './packing.ts';

export interface Site {
  yard: Yard;
  cars: PlannedCar[];
  standing: Standing;
  clock: number;
  /** By siding: the cars that its customer has not done with, in their order, wherever they stand now. */
  placed: Map<string, CarNumber[]>;
}

interface Serving {
  spots: Map<CarNumber, Spot>;
  unspotted: Unspotted[];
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
    const spots = this.sidings.flatMap((rail) => {
      const own = this.placedOn(rail);
      const staying = this.rowOf(rail).filter(
        (car) => own.includes(car) || !(leaving.has(car) || this.placed.has(car)),
      );
      const isUndisturbed = staying.filter((car) => own.includes(car)).join() === own.join();
      const fit = this.takes(rail, [...new Set([...this.fixedOn(rail), ...staying])]);
      return this.goingBack(rail, isUndisturbed && fit ? staying : own);
    });
    return new Map(spots);
  }

  /** For work that serves all customers. */
  served(): Serving {
    const { site } = this;
    const back = this.sidings.flatMap((rail) => this.goingBack(rail, this.placedOn(rail)));
    const serving: Serving = { spots: new Map(back), unspotted: [] };
    const here = site.standing.rows.flatMap(({ place, cars }) => (place.kind === 'arrival' ? [] : cars));
    for (const [first, cars] of Map.groupBy(here, (car) => this.sidingsOf(site.cars[car - 1]).at(0))) {
      if (first) this.serve(this.sidingsOf(site.cars[cars[0] - 1]), cars, serving);
    }
    return serving;
  }

  /** Adds one customer's cars. The longest waiting gets room first, and a shorter one what is left. */
  private serve(sidings: Rail[], cars: CarNumber[], { spots, unspotted }: Serving): void {
    const { site, fixed } = this;
    const staying = sidings.map((rail) => [
      ...this.rowOf(rail).filter((car) => fixed.has(car)),
      ...this.placedOn(rail).filter((car) => spots.has(car)),
    ]);
    const waiting = cars.filter((car) => !staying.flat().includes(car));
    const stuck = waiting.filter((car) => fixed.has(car) || spots.has(car));
    unspotted.push(...stuck.map((car): Unspotted => ({ car, cause: 'siding-blocked' })));

    const rooms = sidings.map((rail, at) => this.roomOn(rail, staying[at]));
    const chosen: (Item & { group: CarNumber[] })[] = [];
    let shares: number[] = [];
    for (const group of longestWaitingFirst(
      site.cars,
      waiting.filter((car) => !stuck.includes(car)),
    )) {
      const isThere = (at: number): number => Number(site.standing.isAt(group[0], onRail(sidings[at].name)));
      const open = [...sidings.keys()].filter((at) => this.admits(sidings[at], group));
      const item = {
        group,
        size: sizeOfCars(carsOf(site, group)),
        sidings: open.sort((a, b) => isThere(b) - isThere(a)),
      };
      const isKeptBack = carsOf(site, group).some(staysBehind);
      const more = isKeptBack ? undefined : packed([...chosen, item], rooms);
      if (more) {
        chosen.push(item);
        shares = more;
        continue;
      }
      const ending = staying.map((row, at) => [
        ...row,
        ...chosen.flatMap((other, index) => (shares[index] === at ? other.group : [])),
      ]);
      const cause: Unspotted['cause'] = isKeptBack ? 'kept-back' : this.whyNot(sidings, ending, group);
      unspotted.push(...group.map((car) => ({ car, cause })));
    }
    chosen.forEach(({ group }, index) =>
      group.forEach((car) => spots.set(car, { rail: sidings[shares[index]].name })),
    );
  }

  /** `ending` are the cars that each siding has without the group. */
  private whyNot(sidings: Rail[], ending: CarNumber[][], group: CarNumber[]): Unspotted['cause'] {
    const unblocked = sidings.map((rail): Rail => ({ ...rail, occupiedAt: 'far-end' }));
    if (!unblocked.some((rail) => this.admits(rail, group))) return 'siding-closed';
    const isTrapped = (car: CarNumber): boolean =>
      this.fixed.has(car) && !this.placed.has(car) && !this.site.cars[car - 1].doNotMove;
    const wouldFit = unblocked.some((rail, at) =>
      this.takes(rail, [...ending[at].filter((car) => !isTrapped(car)), ...group]),
    );
    return wouldFit ? 'siding-blocked' : 'siding-full';
  }

  private placedOn({ name }: Rail): CarNumber[] {
    return this.site.placed.get(name) ?? [];
  }

  private roomOn(rail: Rail, cars: CarNumber[]): number {
    return roomOf(capacityOf(rail, this.site.yard)) - sizeOfCars(carsOf(this.site, cars));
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
    return this.admits(rail, moving) && this.roomOn(rail, cars) >= 0;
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
    const own = this.placedOn(rail);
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
