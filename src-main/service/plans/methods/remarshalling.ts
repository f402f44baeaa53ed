/** Coupled trains are put right first. A day is then planned from the standing that this leaves. */
import { type Move, remarshals } from '../../../../shared/model/move.ts';
import type { MissedCar, Work } from '../../../../shared/model/shift.ts';
import { timesOf } from '../../../../shared/model/yard.ts';
import { after } from '../../../../shared/model/zone.ts';
import { MUST_GO } from '../../../../shared/planner/remarshal/changes.ts';
import { remarshal } from '../../../../shared/planner/remarshal/plan.ts';
import { breachesOf } from '../../../../shared/rules/breaches.ts';
import { yardDuring } from '../../../../shared/rules/closures.ts';
import { trainToCheck } from '../../../../shared/shift/board.ts';
import { openStepsOf } from '../../../../shared/shift/work.ts';
import { inDeparture, Standing } from '../../../../shared/standing/standing.ts';
import type { ShiftState } from '../state.ts';

export interface Remarshalling {
  /** With the stored numbers of the cars. */
  moves: Move[];
  standing: Standing;
}

/** `near` is the work that the crews have. */
export function remarshallingOf(state: ShiftState, near: Work[] = []): Remarshalling {
  const { now, barredRails, clock } = state;
  const until = after(clock.start, Math.max(1, Math.ceil(timesOf(state.yard).coupleMinutes)), state.yard);
  const yard = yardDuring(state.yard, { from: clock.start, until });
  const standing = new Standing(now.rows);
  const rails = yard.rails.filter(({ name }) => !barredRails.has(name));
  const moves = state.departures.flatMap(({ departure, planned: { name, state: stage } }) => {
    const coupled = standing.carsAt(inDeparture(name));
    if (coupled.length === 0 || (stage !== 'open' && stage !== 'made-up')) return [];
    // The rest of a group may be yet to be coupled.
    const groups = now.groups?.map((group) =>
      group.filter((car) => stage === 'made-up' || coupled.includes(car)),
    );
    const request = {
      name,
      departure,
      yard,
      rails,
      groups,
      isUnfinished: stage === 'open',
      released: openStepsOf(near),
    };
    const own = remarshal(standing, { ...request, carOf: (car) => now.cars[car] });
    return own.map((move, index) => (index === 0 ? { ...move, at: clock.start } : move));
  });
  return { moves, standing };
}

/** The state once that is done. A train has then missed the sound wagons that were set out of it. */
export function afterRemarshalling(state: ShiftState, { moves, standing }: Remarshalling): ShiftState {
  const departures = state.departures.map((one) => {
    const { planned } = one;
    if (planned.state !== 'made-up' || !moves.some((move) => remarshals(move) && move.train === planned.name))
      return one;
    const cars = [...standing.carsAt(inDeparture(planned.name))];
    const unfit = breachesOf(trainToCheck(planned, state)).flatMap(({ rule, cars }) =>
      MUST_GO.includes(rule) ? cars : [],
    );
    const lost = planned.cars.filter((car) => !cars.includes(car) && !unfit.includes(car));
    const missing = [
      ...planned.missing.filter(({ car }) => !cars.includes(car) && !lost.includes(car)),
      ...lost.map((car): MissedCar => ({ car, cause: 'restriction' })),
    ];
    return { ...one, planned: { ...planned, cars, missing } };
  });
  return { ...state, standing, departures };
}
