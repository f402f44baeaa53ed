/** Cars that the plan never parts, and the rails that take them. */
import { dangerOf } from '../../model/danger.ts';
import { carsOf, type CarNumber, type PlannedCar } from '../../model/plan.ts';
import { inOneGroup } from '../../rules/cuts.ts';
import { admissionTo } from '../../rules/rails.ts';
import { NONE, type Problem, sizeOfCars } from './problem.ts';

export interface Unit {
  /** Counts the units from 0. */
  index: number;
  /** Equal for units that can stand in for each other. */
  kind: number;
  cars: CarNumber[];
  size: number;
  departure: number;
  /** The blocks of its first and its last car, as places in its departure's `blocks`. */
  first: number;
  last: number;
  /** The customer at which it is to stand, and a siding there that has room for it. */
  customer: number;
  siding: number;
  /** If it goes back to that very siding: the number of such cars ahead of it. Otherwise `NONE`. */
  turn: number;
  /** For each rail, 1 if its next cut may go there. */
  admitted: Uint8Array;
  /** Itself, unless a pin holds for that cut. */
  afterCut: Unit;
}

/** The restrictions that a search keeps. They are given up, with a note, only where no plan keeps them. */
export interface Strictness {
  pins: boolean;
  /** The size up to which a group stays coupled. */
  groupsUpTo: number;
}

export interface Units {
  /** Of each of the problem's rows. */
  rows: Unit[][];
  /** For each departure, the blocks that a group joins: the one behind, by the one ahead. */
  joined: Map<number, number>[];
}

export const sizeOfAll = (units: readonly Unit[]): number => units.reduce((sum, { size }) => sum + size, 0);

/** Splits a row wherever `together` denies. */
export function runsOf<Item>(
  row: readonly Item[],
  together: (ahead: Item, behind: Item) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  row.forEach((item, at) => {
    if (at > 0 && together(row[at - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

class UnitMaker {
  readonly joined: Units['joined'];
  private readonly problem: Problem;
  private readonly strictness: Strictness;
  private readonly admissions: ReturnType<typeof admissionTo>[];
  private readonly kinds = new Map<string, number>();
  private made = 0;

  constructor(problem: Problem, strictness: Strictness) {
    this.problem = problem;
    this.strictness = strictness;
    this.joined = problem.departures.map(() => new Map());
    this.admissions = problem.yard.rails.map((rail) => admissionTo(rail, problem.yard));
  }

  unitsOf(row: CarNumber[]): Unit[] {
    const { cars } = this.problem;
    return runsOf(row, (ahead, behind) => inOneGroup(cars[ahead - 1], cars[behind - 1]))
      .flatMap((group) =>
        this.sizeOf(group) > this.strictness.groupsUpTo ? group.map((car) => [car]) : this.partsOf(group),
      )
      .map((part) => this.unitOf(part));
  }

  private sizeOf(cars: CarNumber[]): number {
    return sizeOfCars(carsOf(this.problem, cars));
  }

  private blockOf(car: CarNumber): number {
    const { departures, departureOf, cars } = this.problem;
    return departures[departureOf[car]]?.blocks.indexOf(cars[car - 1].destination) ?? NONE;
  }

  /** A group is parted between departures and sidings, and between blocks that cannot meet there. */
  private partsOf(group: CarNumber[]): CarNumber[][] {
    const parts: CarNumber[][] = [];
    for (const car of group) {
      const part = parts.at(-1);
      if (part && this.goTogether(part[part.length - 1], car) && this.joins(part, car)) part.push(car);
      else parts.push([car]);
    }
    return parts;
  }

  private goTogether(ahead: CarNumber, behind: CarNumber): boolean {
    const { departureOf, spots } = this.problem;
    const [one, other] = [spots.get(ahead), spots.get(behind)];
    const next = one?.turn === undefined ? undefined : one.turn + 1;
    return departureOf[ahead] === departureOf[behind] && one?.rail === other?.rail && other?.turn === next;
  }

  /** Whether a car can stay behind these of its departure. If that ties two blocks together, it is noted. */
  private joins(part: CarNumber[], car: CarNumber): boolean {
    const [ahead, behind] = [this.blockOf(part[part.length - 1]), this.blockOf(car)];
    if (ahead === behind) return true;
    const index = this.problem.departureOf[car];
    const { anyOrder, cars } = this.problem.departures[index];
    const joined = this.joined[index];
    if (joined.has(ahead) || [...joined.values()].includes(behind)) return false;
    if (!anyOrder && behind !== ahead + 1) return false;
    for (let block = joined.get(behind); block !== undefined; block = joined.get(block))
      if (block === ahead) return false;
    const isEnclosed = this.blockOf(part[0]) !== ahead;
    if (isEnclosed && cars.some((other) => this.blockOf(other) === ahead && !part.includes(other)))
      return false;
    joined.set(ahead, behind);
    return true;
  }

  /** A group goes where one of its cars may. */
  private railsFor(cars: PlannedCar[]): Uint8Array {
    return Uint8Array.from(this.admissions, (admits, rail) =>
      Number(this.problem.rails[rail].capacity > 0 && (!admits || cars.some(admits))),
    );
  }

  private unitOf(numbers: CarNumber[]): Unit {
    const { rails, departureOf, spots } = this.problem;
    const cars = carsOf(this.problem, numbers);
    const spot = spots.get(numbers[0]);
    const siding = rails.findIndex(({ name }) => name === spot?.rail);
    const free = {
      index: this.made++,
      cars: numbers,
      size: this.sizeOf(numbers),
      departure: departureOf[numbers[0]],
      first: this.blockOf(numbers[0]),
      last: this.blockOf(numbers[numbers.length - 1]),
      customer: rails[siding]?.customer ?? NONE,
      siding,
      turn: spot?.turn ?? NONE,
      admitted: this.railsFor(cars),
    } as Unit;
    free.afterCut = free;
    free.kind = this.kindOf(free);

    const pinnedTo = cars.find((car) => car.pinnedTo !== undefined)?.pinnedTo;
    const pin = rails.findIndex(({ name, capacity }) => name === pinnedTo && capacity >= free.size);
    if (!this.strictness.pins || pin < 0) return free;
    const pinned = { ...free, admitted: Uint8Array.from(rails, (_, rail) => Number(rail === pin)) };
    return { ...pinned, kind: this.kindOf(pinned) };
  }

  private kindOf(unit: Unit): number {
    const { departure, customer, siding, turn, admitted, afterCut } = unit;
    const hasGoods = departure !== NONE && this.problem.departures[departure].bars.length > 0;
    const cars = carsOf(this.problem, unit.cars).map(
      ({ lengthM, lengthAssumed, restrictions = [], axles, ...car }, at) => [
        lengthM,
        this.blockOf(unit.cars[at]),
        departure !== NONE && [restrictions.includes('front'), restrictions.includes('rear')],
        hasGoods && [dangerOf(car)?.labels, lengthAssumed, axles],
        this.problem.departures[departure]?.unbraked.has(unit.cars[at]),
      ],
    );
    const spot = turn === NONE ? customer : [siding, turn];
    const key = JSON.stringify([departure, spot, cars, admitted.join(''), afterCut.kind]);
    if (!this.kinds.has(key)) this.kinds.set(key, this.kinds.size);
    return this.kinds.get(key) as number;
  }
}

export function unitsOf(problem: Problem, strictness: Strictness): Units {
  const maker = new UnitMaker(problem, strictness);
  return { rows: problem.rows.map(({ cars }) => maker.unitsOf(cars)), joined: maker.joined };
}
