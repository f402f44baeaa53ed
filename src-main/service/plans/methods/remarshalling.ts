/** Coupled trains are put right first. A day is then planned from the standing that this leaves. */
import { type Move, remarshals } from '../../../../shared/model/move.ts';
import type { MissedCar, Work } from '../../../../shared/model/shift.ts';
import type { Time } from '../../../../shared/model/time.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import { after, minutesBetween } from '../../../../shared/model/zone.ts';
import { MUST_GO } from '../../../../shared/planner/remarshal/changes.ts';
import { remarshal, setBack } from '../../../../shared/planner/remarshal/plan.ts';
import { breachesOf } from '../../../../shared/rules/breaches.ts';
import { yardDuring } from '../../../../shared/rules/closures.ts';
import { trainToCheck } from '../../../../shared/shift/board.ts';
import { cutOffOf, remarshallingMinutes } from '../../../../shared/shift/times.ts';
import { openStepsOf } from '../../../../shared/shift/work.ts';
import { inDeparture, onRail, Standing } from '../../../../shared/standing/standing.ts';
import type { ShiftState } from '../state.ts';

export interface Remarshalling {
  /** With the stored numbers of the cars. */
  moves: Move[];
  standing: Standing;
}

/** One engine makes the moves one after another, from the plan's start. */
const timeAfter = ({ clock, yard }: ShiftState, moves: number): Time =>
  after(clock.start, remarshallingMinutes(yard, moves), yard);

/** `near` is the work that the crews have. Only rails that are open for the time of `expected` moves are used. */
export function remarshallingOf(state: ShiftState, near: Work[] = [], expected = 1): Remarshalling {
  const { now, barredRails, clock } = state;
  const until = after(clock.start, Math.max(1, remarshallingMinutes(state.yard, expected)), state.yard);
  const yard = yardDuring(state.yard, { from: clock.start, until });
  const standing = new Standing(now.rows);
  const rails = yard.rails.filter(({ name }) => !barredRails.has(name));
  const byLeaving = state.departures.toSorted((a, b) =>
    (a.departure.departure ?? 'never').localeCompare(b.departure.departure ?? 'never'),
  );
  const ofEach = byLeaving.flatMap(({ departure, planned: { name, state: stage } }) => {
    const coupled = standing.carsAt(inDeparture(name));
    if (coupled.length === 0 || stage === 'left') return [];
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
    const mend = stage === 'cancelled' ? setBack : remarshal;
    return [mend(standing, { ...request, carOf: (car) => now.cars[car] })];
  });
  const firsts = new Set(ofEach.map(([first]) => first));
  const moves = ofEach
    .flat()
    .map((move, index) => (firsts.has(move) ? { ...move, at: timeAfter(state, index) } : move));
  const mayMeetClosure = moves.length > expected && state.yard.railsClosed?.length;
  return mayMeetClosure ? remarshallingOf(state, near, moves.length) : { moves, standing };
}

/**
 * The yard for the rest of the plan, which keeps off each rail until the engine has done with it. A rail from which a
 * train must be made up before then stays open, since that train would else go without its wagons.
 */
export function yardAround(state: ShiftState, { moves, standing }: Remarshalling): Yard {
  const { yard, clock, departures } = state;
  const ends = new Map(
    moves.filter(remarshals).map(({ rail }, index) => [rail, timeAfter(state, index + 1)]),
  );
  const isNeeded = (rail: string, until: Time): boolean =>
    departures.some(({ departure, planned }) => {
      const cutOff = planned.state === 'open' && cutOffOf(departure, yard);
      const isDue = cutOff && minutesBetween(cutOff, until, yard) > 0;
      return isDue && planned.cars.some((car) => standing.isAt(car, onRail(rail)));
    });
  const taken = [...ends].flatMap(([rail, until]) =>
    until === clock.start || isNeeded(rail, until) ? [] : { rail, from: clock.start, until },
  );
  return taken.length > 0 ? { ...yard, railsClosed: [...(yard.railsClosed ?? []), ...taken] } : yard;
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
