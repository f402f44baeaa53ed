/** The method for a yard without a hump: one engine makes up the departures that the dispatcher has picked. */
import { isDeepStrictEqual } from 'node:util';
import type { Situation } from '../../../../shared/model/situation.ts';
import { answersTo } from '../../../../shared/model/timetable.ts';
import { replayMakeUp } from '../../../../shared/replay/yard/make-up.ts';
import { yardDuring } from '../../../../shared/rules/closures.ts';
import { LEAD, onRail, Standing } from '../../../../shared/standing/standing.ts';
import { bestOf } from '../../search.ts';
import { hoursAhead } from '../../shift/closures.ts';
import { carsOf } from '../comparing.ts';
import { planYard, type YardPlanner } from '../planning.ts';
import { obstacleTo } from '../state.ts';
import * as say from '../wording/verdicts.ts';
import type { Method } from './method.ts';
import { wholeYard } from './whole-yard.ts';

const planner: YardPlanner<Situation> = {
  method: 'flat',
  scopesOf: () => [{}],

  situationOf(state, scope, rails, take) {
    const open = state.departures.flatMap(({ isPlannable, departure }) => (isPlannable ? departure : []));
    const picked = open.filter(({ name }) => scope.departures?.includes(name));
    const others = open.filter((train) => !picked.includes(train));
    const lead = take(state.standing.carsAt(LEAD));
    // A wagon waits for the train that it is booked on.
    for (const car of [...rails.standing.flatMap(({ cars }) => cars), ...lead]) {
      const answers = (train: (typeof picked)[number]): boolean => answersTo(train, car.bookedOn ?? '');
      if (others.some(answers) && !picked.some(answers)) car.held = true;
    }
    return { ...rails, yard: yardDuring(rails.yard, hoursAhead(state)), lead, departures: picked };
  },

  async search(request, run, context) {
    const found = await bestOf('planMakeUp', [request], run, context);
    if (found.best) replayMakeUp(request.situation, found.best);
    return found;
  },
};

export const flat: Method = {
  ...wholeYard,
  plan: (wish, run, context) => planYard(planner, wish, run, context),

  *contradictions(state, plan, steps) {
    yield* wholeYard.contradictions(state, plan, steps);
    if (obstacleTo(state, steps)) return;
    // Every move may be possible, and a train still not end alone on its rail.
    const end = new Standing(state.now.rows);
    for (const step of steps) end.perform(step, state.yard);
    const moved = carsOf(steps);
    for (const { name, rail = '', cars } of plan.departures)
      if (cars.some((car) => moved.has(car)) && !isDeepStrictEqual(end.carsAt(onRail(rail)), cars))
        yield say.notAlone(name);
  },
};
