/** Coupled trains are put right first. A day is then planned from the standing that this leaves. */
import type { Move } from '../../../../shared/model/move.ts';
import type { Work } from '../../../../shared/model/shift.ts';
import { remarshal } from '../../../../shared/planner/remarshal/plan.ts';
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
  const { yard, now, barredRails, clock } = state;
  const standing = new Standing(now.rows);
  const rails = yard.rails.filter(({ name }) => !barredRails.has(name));
  const moves = state.departures.flatMap(({ departure, planned: { name, state: stage } }) => {
    const coupled = standing.carsAt(inDeparture(name));
    if (coupled.length === 0 || (stage !== 'open' && stage !== 'made-up')) return [];
    // The rest of a group may be yet to be coupled.
    const groups = now.groups?.map((group) =>
      group.filter((car) => stage === 'made-up' || coupled.includes(car)),
    );
    const request = { name, departure, yard, rails, groups, released: openStepsOf(near) };
    const own = remarshal(standing, { ...request, carOf: (car) => now.cars[car] });
    return own.map((move, index) => (index === 0 ? { ...move, at: clock.start } : move));
  });
  return { moves, standing };
}
