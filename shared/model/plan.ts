import type { Car } from './car.ts';
import type { Text } from './text.ts';
import type { Hold, Time } from './time.ts';
import type { Train } from './train.ts';
import type { RailCars, Yard } from './yard.ts';

/** Counts into a plan's `cars` from 1. */
export type CarNumber = number;

export interface PlannedCar extends Car {
  /** What the car is sorted by: the block, where the yard maps its station to one. */
  destination: string;
  /** The destination on the wagon list, where that is not `destination`. */
  station?: string;
  /** The length that the plan used. */
  lengthM: number;
  /** The yard's default stands in for an unknown length. */
  lengthAssumed?: true;
  /** The arrival that it came with, where several are sorted as one job. */
  train?: string;
  /** The rail that the dispatcher wants its next cut to go to. */
  pinnedTo?: string;
  /** When it came into the yard. */
  since?: Time;
}

export interface Cut {
  do: 'cut';
  cars: CarNumber[];
  rail: string;
  /** An engine takes the cut to its rail; it rolls free if this is left out. */
  handling?: 'around-hump' | 'set-down';
}

/** Puts right what is already coupled, as the move of the same name does. */
export type RemarshalStep = { cars: CarNumber[]; rail: string } & (
  { do: 'set-out' } | { do: 'set-in'; behind?: CarNumber }
);

/** Setting out and in comes first. All couples come last, in the order of the outbound train. */
export type Step = RemarshalStep | Cut | { do: 'pull'; rail: string } | { do: 'couple'; rail: string };

/** Where every car stands between two steps. Each list begins with the car that was first in. */
export interface Standing {
  hump: CarNumber[];
  rails: { rail: string; cars: CarNumber[] }[];
  outbound: CarNumber[];
}

export type Rule = 'group' | 'front' | 'rear' | 'cut-limit' | 'separation' | 'bumping' | 'access';

/** Something that the dispatcher and the crew must be told. It shows on screen and on paper alike. */
export interface Note {
  text: Text;
  cars?: CarNumber[];
  /** The rule that the plan does not keep for `cars`. */
  broken?: Rule;
}

/** The plan of one arrival repeats its times and its order, so that it can be read as a wagon list again. */
export interface Plan extends Pick<Train, 'arrival' | 'sortFrom' | 'coupledBy' | 'order'> {
  name: string;
  /** In the order of going over the hump. */
  cars: PlannedCar[];
  steps: Step[];
  outbound: CarNumber[];
  railsUsed: number;
  /** No plan with as few pulls uses fewer rails. */
  lowerBound: number;
  /** Proven for the yard as given: no plan has fewer pulls, or as many pulls and fewer rails. */
  optimal: boolean;
  cuts: number;
  pulls: number;
  /** Proven: no plan with these pulls and rails has fewer cuts. */
  fewestCuts: boolean;
  /** Why fewer rails cannot do, or what is left unproven. */
  why: Text;
  notes: Note[];
  /** The end of the wagon list that goes over the hump first. */
  humpEnd: 'front' | 'rear';
  collectFrom: Yard['collectFrom'];
  hold?: Hold;
  /** Where the cars stand before the first step; all at the hump if left out. */
  start?: Standing;
  /** The cars of no part in this plan that stood on its rails when it was made. */
  others?: RailCars[];
}

export const carOf = (plan: Plan, number: CarNumber): PlannedCar => plan.cars[number - 1];

export const carsOf = ({ cars }: Pick<Plan, 'cars'>, numbers: readonly CarNumber[]): PlannedCar[] =>
  numbers.map((number) => cars[number - 1]);

export const lengthOf = (plan: Plan, cars: CarNumber[]): number =>
  cars.reduce((metres, car) => metres + carOf(plan, car).lengthM, 0);

/** The rails that a plan holds, in the order of their first use. */
export const railsOf = (plan: Plan): string[] => [
  ...new Set([...(plan.start?.rails ?? []), ...plan.steps].map(({ rail }) => rail)),
];

export interface Block {
  destination: string;
  cars: CarNumber[];
}

/** The outbound train by destination, from the front. */
export function blocksOf(plan: Plan): Block[] {
  const blocks: Block[] = [];
  for (const car of plan.outbound) {
    const { destination } = carOf(plan, car);
    const last = blocks.at(-1);
    if (last?.destination === destination) last.cars.push(car);
    else blocks.push({ destination, cars: [car] });
  }
  return blocks;
}
