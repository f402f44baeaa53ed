import type { CarNumber, Cut } from './plan.ts';
import type { Time } from './time.ts';

/** In a flat yard: a train comes onto a rail, behind what stands there, or leaves from its rail. */
export interface TrainMove {
  does: 'arrive' | 'leave';
  train: string;
  rail: string;
  cars: CarNumber[];
}

/**
 * One movement of cars, as the crew makes it. `shared/standing/` says what each does. Cars are listed from the far
 * end, and the first move of a pass or a making-up has its time. In a flat yard, the first move of a piece of work
 * also has the trains that it `awaits`.
 */
export type Move = { cars: CarNumber[]; at?: Time; awaits?: TrainMove[] } & (
  | { do: 'hump'; train: string }
  | { do: 'pull'; rail: string }
  | { do: 'cut'; rail: string; handling?: Cut['handling'] }
  /** With `drawUp`, cars stay behind on the rail and are drawn up to its far end. */
  | { do: 'couple'; rail: string; train: string; drawUp?: true }
  /** Out of a coupled train, to the hump end of a rail. With `breaksUp`, all of the train goes back onto the rails. */
  | { do: 'set-out'; rail: string; train: string; breaksUp?: true }
  /** From anywhere on a rail into a coupled train: `behind` a car, or else at its front. */
  | { do: 'set-in'; rail: string; train: string; behind?: CarNumber }
);

/** It puts a coupled train right. */
export const remarshals = <Some extends Pick<Move, 'do'>>(
  move: Some,
): move is Some & { do: 'set-out' | 'set-in' } => move.do === 'set-out' || move.do === 'set-in';

export interface Place {
  /** `lead` is with the engine, and `departure` is coupled into a train that has not left. */
  kind: 'arrival' | 'lead' | 'rail' | 'departure';
  /** Of the rail or the train. A lead has one only while a single train is sorted by a plan of its own. */
  name: string;
  /** Tells stored trains of the same name apart. */
  trainId?: number;
}

/** The cars in one place: on a rail from the far end, in a departure from the front, else the next to be cut first. */
export interface Row {
  place: Place;
  cars: CarNumber[];
}
