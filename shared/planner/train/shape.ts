import type { CarNumber } from '../../model/plan.ts';
import type { Intake } from '../intake.ts';
import { remembered } from '../numbers.ts';
import { type Chain, chainsOf, ZONES } from './chains.ts';
import { inOneGroup, type Unit, unitsOf } from './units.ts';

/** What a search sorts. */
export interface Shape {
  units: Unit[];
  /** By tier. */
  chains: Chain[];
}

/** A restriction that may contradict another, or the order of destinations. */
type Wish = { coupledBehind: CarNumber } | { cars: CarNumber[]; zone: number };

/** Couplings between cars for different destinations. Those within one destination can always stay. */
const couplingWishes = ({ cars }: Intake): Wish[] =>
  cars.flatMap((car, index) => {
    const ahead = cars[index - 1];
    return ahead && inOneGroup(ahead, car) && ahead.destination !== car.destination
      ? { coupledBehind: index }
      : [];
  });

/** One wish a destination or group, from the end of the train inwards, since an inner one needs the outer. */
function endWishes({ cars, order }: Intake, end: 'front' | 'rear'): Wish[] {
  const sets = new Map<string, CarNumber[]>();
  const mixed = new Set<string>();
  cars.forEach(({ destination, group, restrictions, defective }, index) => {
    if (defective) return;
    if (!restrictions?.includes(end)) mixed.add(destination);
    else remembered(sets, JSON.stringify([destination, group]), () => []).push(index + 1);
  });
  const pinned = end === 'front' ? order.front : order.rear.toReversed();
  const depth = ([car]: CarNumber[]): number => {
    const { destination } = cars[car - 1];
    return pinned.includes(destination)
      ? pinned.indexOf(destination)
      : pinned.length + Number(mixed.has(destination));
  };
  return [...sets.values()]
    .sort((a, b) => depth(a) - depth(b))
    .map((set) => ({ cars: set, zone: ZONES[end] }));
}

/** The shapes of one job, which differ in the rails whose cars stay where they stand. */
export class Shapes {
  /** With every rail pulled; for a job that starts at the hump, the only shape. */
  readonly loose: Shape;
  private readonly job: Intake;
  private readonly wishes: Wish[];
  private readonly granted: Set<Wish>;
  private readonly known = new Map<string, Shape | undefined>();

  /** Grants all wishes if they agree, and otherwise each that agrees with those before it. */
  constructor(job: Intake) {
    this.job = job;
    this.wishes = [...couplingWishes(job), ...endWishes(job, 'front'), ...endWishes(job, 'rear')];
    this.granted = new Set(this.wishes);
    this.loose = this.build([]) ?? this.grantOneByOne();
  }

  /** Undefined where the cars on these rails cannot all be coupled as they stand. */
  keeping(sources: number[]): Shape | undefined {
    return sources.length === 0
      ? this.loose
      : remembered(this.known, sources.join(), () => this.build(sources));
  }

  private grantOneByOne(): Shape {
    this.granted.clear();
    for (const wish of this.wishes) {
      this.granted.add(wish);
      if (!this.build([])) this.granted.delete(wish);
    }
    const shape = this.build([]);
    if (!shape) throw new Error('The order of destinations contradicts itself.');
    return shape;
  }

  private build(kept: number[]): Shape | undefined {
    const uncoupled = new Set<CarNumber>();
    const zones = new Map<CarNumber, number>();
    for (const wish of this.wishes) {
      if ('coupledBehind' in wish) {
        if (!this.granted.has(wish)) uncoupled.add(wish.coupledBehind);
      } else if (this.granted.has(wish)) {
        for (const car of wish.cars) zones.set(car, zones.get(car) ?? wish.zone);
      }
    }
    const units = unitsOf(this.job, uncoupled, new Set(kept));
    const chains = chainsOf(units, this.job.order, zones);
    return chains && { units, chains };
  }
}

/** The chains of each tier in the order in which `outbound` first meets them. */
export function chainsAlong({ chains }: Shape, outbound: CarNumber[]): number[] {
  const places = new Map(outbound.map((car, place) => [car, place]));
  const placeOf = chains.map(({ parts }) => places.get(parts[0][0].numbers[0]) ?? outbound.length);
  return chains
    .map((_, index) => index)
    .sort((a, b) => chains[a].tier - chains[b].tier || placeOf[a] - placeOf[b]);
}
