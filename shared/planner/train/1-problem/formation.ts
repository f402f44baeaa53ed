import type { CarNumber } from '../../../model/plan.ts';
import type { RailEnd } from '../../../model/yard.ts';
import { inOneGroup } from '../../../rules/cuts.ts';
import { staysBehind } from '../../../rules/rails.ts';
import type { CheckedJob } from '../../intake.ts';
import { range, remembered } from '../../numbers.ts';
import { type Chain, chainsOf, ZONES } from './chains.ts';
import { isBegunTrain, type Rail } from './rails.ts';
import { type Unit, unitsOf } from './units.ts';

/** What the outbound train is made of, and in which orders it may be put together. */
export interface Formation {
  units: Unit[];
  /** By tier. */
  chains: Chain[];
}

/** A restriction that may contradict another, or the order of destinations. */
type Constraint = { coupledBehind: CarNumber } | { cars: CarNumber[]; zone: number };

/** Couplings between cars for different destinations. Those within one destination can always stay. */
const couplings = ({ cars }: CheckedJob): Constraint[] =>
  cars.flatMap((car, index) => {
    const ahead = cars[index - 1];
    return ahead && inOneGroup(ahead, car) && ahead.destination !== car.destination
      ? { coupledBehind: index }
      : [];
  });

/** One constraint a destination or group, from the end of the train inwards, since an inner one needs the outer. */
function endCars({ cars, order }: CheckedJob, end: 'front' | 'rear'): Constraint[] {
  const sets = new Map<string, CarNumber[]>();
  const mixed = new Set<string>();
  cars.forEach((car, index) => {
    const { destination, group, restrictions } = car;
    if (staysBehind(car)) return;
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

/** The formations of one job, which differ in the starting rails whose cars stay where they stand. */
export class Formations {
  /** With every rail pulled that can be; for a job that starts at the hump, the only formation. */
  readonly base: Formation;
  /** Starting rails that can neither be pulled nor left as they are. With any of these, no plan exists. */
  readonly blocked: Rail[] = [];
  private readonly job: CheckedJob;
  private readonly starts: Rail[];
  private readonly collectFrom: RailEnd;
  private readonly unpullable: number[];
  private readonly constraints: Constraint[];
  private readonly granted: Set<Constraint>;
  private readonly known = new Map<string, Formation | undefined>();

  constructor(job: CheckedJob, starts: Rail[], collectFrom: RailEnd) {
    this.job = job;
    this.starts = starts;
    this.collectFrom = collectFrom;
    this.unpullable = range(starts.length).filter((source) => !starts[source].canPull);
    this.constraints = [...couplings(job), ...endCars(job, 'front'), ...endCars(job, 'rear')];
    this.granted = new Set(this.constraints);
    this.base = this.build(this.unpullable) ?? this.grantOneByOne();
  }

  /** Undefined where the cars on these rails, and on those that cannot be pulled, cannot all stay as they stand. */
  keeping(sources: number[]): Formation | undefined {
    const kept = [...new Set([...sources, ...this.unpullable])].sort((a, b) => a - b);
    if (kept.length === this.unpullable.length) return this.base;
    return remembered(this.known, kept.join(), () => this.build(kept));
  }

  /** Grants each constraint that agrees with those before it. */
  private grantOneByOne(): Formation {
    this.granted.clear();
    const kept: number[] = [];
    for (const source of this.unpullable.toReversed()) {
      if (this.build([...kept, source])) kept.push(source);
      else this.blocked.push(this.starts[source]);
    }
    for (const constraint of this.constraints) {
      this.granted.add(constraint);
      if (!this.build(kept)) this.granted.delete(constraint);
    }
    const formation = this.build(kept);
    if (!formation) throw new Error('The order of destinations contradicts itself.');
    return formation;
  }

  private build(kept: number[]): Formation | undefined {
    const coupled = kept.flatMap((source) =>
      isBegunTrain(this.starts[source]) ? this.starts[source].cars : [],
    );
    const zones = new Map(coupled.map((car) => [car, ZONES[this.collectFrom]]));
    const uncoupled = new Set<CarNumber>();
    for (const constraint of this.constraints) {
      if ('coupledBehind' in constraint) {
        if (!this.granted.has(constraint)) uncoupled.add(constraint.coupledBehind);
      } else if (this.granted.has(constraint)) {
        for (const car of constraint.cars) zones.set(car, zones.get(car) ?? constraint.zone);
      }
    }
    const units = unitsOf(this.job, this.starts, uncoupled, kept);
    const mayStay = ({ source, aside }: Unit): boolean =>
      aside ? !isBegunTrain(this.starts[source]) : this.starts[source].canCouple;
    const chains =
      units.every((unit) => !unit.stays || mayStay(unit)) && chainsOf(units, this.job.order, zones);
    return chains ? { units, chains } : undefined;
  }
}

/** The chains of each tier in the order in which `outbound` first meets them. */
export function chainsAlong({ chains }: Formation, outbound: CarNumber[]): number[] {
  const places = new Map(outbound.map((car, place) => [car, place]));
  const placeOf = chains.map(({ parts }) => places.get(parts[0][0].numbers[0]) ?? outbound.length);
  return chains
    .map((_, index) => index)
    .sort((a, b) => chains[a].tier - chains[b].tier || placeOf[a] - placeOf[b]);
}
