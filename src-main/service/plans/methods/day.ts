/** The method for a yard with a hump: all arrivals into all departures. */
import type { Day } from '../../../../shared/model/situation.ts';
import { replayDay } from '../../../../shared/replay/yard/day.ts';
import { withArrivalLimit } from '../../../../shared/shift/train-rails.ts';
import { inDeparture } from '../../../../shared/standing/standing.ts';
import { bestOf } from '../../search.ts';
import { unplannedRun } from '../../shift/misses.ts';
import { comesIntoSight } from '../../shift/wording.ts';
import { planYard, type YardPlanner } from '../planning.ts';
import { atHump, passUnderWay, type ShiftState } from '../state.ts';
import type { Method } from './method.ts';
import { arrivalsToPlan, draftOf } from './request.ts';
import { arrivalChanges, wholeYard } from './whole-yard.ts';

const planner: YardPlanner<Day> = {
  method: 'day',
  underWay: (state) => (atHump(state).length > 0 ? passUnderWay(state) : undefined),

  /** The crews need a plan for the next hours even if the whole day does not fit, so less and less is asked. */
  *scopesOf(state) {
    yield {};
    if (withArrivalLimit(state.yard).arrivalRails) yield { anyWaiting: true };
    const { length } = arrivalsToPlan(state);
    // As few as possible are left out: so many are too few, and so many enough.
    let [few, enough] = [0, length];
    while (enough - few > 1) {
      const deferred = (few + enough) >> 1;
      if (yield { anyWaiting: true, deferred, isTrial: true }) enough = deferred;
      else few = deferred;
    }
    for (let deferred = Math.max(1, enough); deferred <= length; deferred++)
      yield { anyWaiting: true, deferred };
  },

  situationOf(state, scope, rails, take) {
    const waiting = arrivalsToPlan(state);
    const arrivals = waiting
      .slice(0, waiting.length - (scope.deferred ?? 0))
      .map(({ name, arrival, cars }) => ({ name, arrival, cars: take(cars) }));
    const lead = take(atHump(state));
    const departures = state.departures
      .filter(({ isPlannable, planned }) => isPlannable && planned.state === 'open')
      .map(({ departure }) => {
        const coupled = take(state.standing.carsAt(inDeparture(departure.name)));
        return { ...departure, ...(coupled.length > 0 && { coupled }) };
      });
    return {
      ...rails,
      ...state.outlook(),
      start: state.clock.start,
      arrivals,
      ...(lead.length > 0 && { lead }),
      departures,
    };
  },

  async search(request, run, context) {
    const found = await bestOf('planDay', [request], run, context);
    if (found.best) replayDay(request.situation, found.best);
    return found;
  },
};

/** All that is still to be done, as the planner would be given it. */
export const presentDay = (state: ShiftState): Day => draftOf(planner.situationOf, state, {}).situation;

export const day: Method = {
  ...wholeYard,
  plan: (wish, run, context) => planYard(planner, wish, run, context),

  *changes(state, plan, steps) {
    yield* arrivalChanges(state.arrivals, plan);
    yield* wholeYard.changes(state, plan, steps);
    const run = unplannedRun(state, plan);
    if (run) yield comesIntoSight(run);
  },
};
