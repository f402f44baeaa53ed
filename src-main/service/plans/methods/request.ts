/** From the stored shift to what a planner takes. The two number their cars differently. */
import type { Move } from '../../../../shared/model/move.ts';
import type { CarNumber } from '../../../../shared/model/plan.ts';
import type { ShiftArrival, Work } from '../../../../shared/model/shift.ts';
import type { Day, FlatSituation, Situation } from '../../../../shared/model/situation.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import type { YardNow } from '../../../../shared/model/yard-now.ts';
import { boundForBooking, takingBookings } from '../../../../shared/rules/bookings.ts';
import { staysBehind } from '../../../../shared/rules/rails.ts';
import { isRemarshalling } from '../../../../shared/shift/work.ts';
import { withArrivalLimit } from '../../../../shared/shift/train-rails.ts';
import { onRail } from '../../../../shared/standing/standing.ts';
import { arrivalAtHump, type ShiftState } from '../state.ts';
import { type Remarshalling, remarshallingOf, yardAround } from './remarshalling.ts';

export interface Draft<Given = FlatSituation | Day> {
  situation: Given;
  /** The stored number of each of the situation's cars. */
  numbers: CarNumber[];
  released?: Move[];
  /** As in `Scope.departures`. */
  picked?: string[];
  /** What is done before the situation begins. */
  remarshalling: Remarshalling;
}

export interface Scope {
  /** The departures that a flat yard is to make up, unless that is all, and the made-up ones that it is to open. */
  departures?: string[];
  open?: string[];
  /** How many of the last arrivals are left for a later plan. */
  deferred?: number;
  /** Lets any number of trains wait. */
  anyWaiting?: boolean;
  /** Only asks whether this fits. */
  isTrial?: boolean;
}

/** A pick holds until the dispatcher makes another, or its trains have gone. */
export function pickedIn({ departures, plan }: ShiftState): string[] | undefined {
  const picked = plan?.basis.picked;
  const runs = departures.some(
    ({ isPlannable, departure }) => isPlannable && picked?.includes(departure.name),
  );
  return runs || picked?.length === 0 ? picked : undefined;
}

/** The arrivals that are yet to be planned for, each under a name that no other has: a later one bears its day. */
export function arrivalsToPlan(state: ShiftState): ShiftState['arrivals'] {
  const atHump = arrivalAtHump(state);
  const open = state.arrivals.filter((arrival) => !arrival.ownPlan && arrival !== atHump);
  const dayOf = ({ arrival }: ShiftArrival): string | undefined =>
    arrival?.slice('yyyy-mm-'.length, 'yyyy-mm-dd'.length);
  const namesakes = Map.groupBy(open, ({ name }) => nameKey(name));
  return open.map((arrival) => {
    const same = namesakes.get(nameKey(arrival.name)) ?? [];
    const turn = same.indexOf(arrival);
    if (turn === 0) return arrival;
    const day = dayOf(arrival);
    const hasDayAlone = day && same.every((other) => other === arrival || dayOf(other) !== day);
    return { ...arrival, name: hasDayAlone ? `${arrival.name}/${day}` : `${arrival.name} (${turn + 1})` };
  });
}

/** No train may leave with a part of a group, so the sound wagons of one wait for those that must stay. */
export const waitingWithGroups = ({ groups = [], cars }: YardNow): CarNumber[] =>
  groups.flatMap((group) => {
    const sound = group.filter((car) => !staysBehind(cars[car]));
    return sound.length < group.length ? sound : [];
  });

/** Hands cars to a planner, which numbers them in the order in which they are taken. */
export type Take = (cars: readonly CarNumber[]) => YardNow['cars'][number][];

/** Adds to the yard and its rails what else one method's planner takes. */
export type SituationOf<Given> = (
  state: ShiftState,
  scope: Scope,
  rails: Pick<Situation, 'yard' | 'standing'>,
  take: Take,
) => Given;

function railsOf(state: ShiftState, scope: Scope, take: Take): Pick<Situation, 'yard' | 'standing'> {
  const { barredRails } = state;
  const yard = {
    ...withArrivalLimit(state.yard),
    ...(scope.anyWaiting && { arrivalRails: undefined }),
    rails: state.yard.rails.map((rail) => (barredRails.has(rail.name) ? { ...rail, closed: true } : rail)),
  };
  const standing = yard.rails
    .filter(({ name }) => !barredRails.has(name))
    .map(({ name }) => ({ rail: name, cars: take(state.standing.carsAt(onRail(name))) }))
    .filter(({ cars }) => cars.length > 0);
  return { yard, standing };
}

/** The open steps of some work, without the cars that the situation does not have. */
function movesOf(work: Work[], { situation, numbers }: Pick<Draft, 'situation' | 'numbers'>): Move[] {
  const numberOf = new Map(numbers.map((stored, index) => [stored, index + 1]));
  const { start, arrivals = [] } = situation;
  let last = situation.standing.flatMap(({ cars }) => cars).length;
  const trainOf = new Map(
    arrivals.flatMap(({ name, cars }) => cars.map((): [CarNumber, string] => [++last, name])),
  );

  return work
    .filter((one) => !isRemarshalling(one))
    .flatMap(({ at, steps }) => {
      const moves = steps.flatMap((move): Move | [] => {
        const cars = move.cars.flatMap((car) => numberOf.get(car) ?? []);
        if (move.done || cars.length === 0) return [];
        return {
          ...move,
          cars,
          at: undefined,
          ...(move.do === 'hump' && { train: trainOf.get(cars[0]) ?? move.train }),
        };
      });
      const begins = steps[0].done && steps[0].do !== 'couple' ? start : at;
      return moves.map((move, index) => (index === 0 && begins ? { ...move, at: begins } : move));
    });
}

/** `near` is the work that the new plan is to keep as far as it can. */
export function draftOf<Given extends FlatSituation | Day>(
  situationOf: SituationOf<Given>,
  state: ShiftState,
  scope: Scope,
  near?: Work[],
): Draft<Given> {
  const remarshalling = remarshallingOf(state, near);
  const start = { ...state, yard: yardAround(state, remarshalling), standing: remarshalling.standing };
  const waiting = new Set(waitingWithGroups(state.now));
  const stays = state.stays();
  const numbers: CarNumber[] = [];
  const take: Take = (cars) =>
    cars.map((car) => {
      numbers.push(car);
      return {
        ...boundForBooking(state.now.cars[car]),
        ...(stays[car] && { since: stays[car].since }),
        ...(waiting.has(car) && { held: true }),
      };
    });
  const situation = situationOf(start, scope, railsOf(start, scope, take), take);
  situation.departures = takingBookings(situation.departures, Object.values(state.now.cars));
  const released = near && movesOf(near, { situation, numbers });
  return {
    situation,
    numbers,
    remarshalling,
    picked: scope.departures,
    ...(released?.length && { released }),
  };
}
