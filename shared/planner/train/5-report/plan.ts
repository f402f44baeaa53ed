import type { Plan, Step } from '../../../model/plan.ts';
import { cutsOf } from '../../../rules/cuts.ts';
import { type Bound, boundOf, fewestRails } from '../1-problem/bounds.ts';
import type { Problem } from '../1-problem/problem.ts';
import { isBegunTrain } from '../1-problem/rails.ts';
import type { Result } from '../3-search/search.ts';
import { railsTaken, type Solution, traverse } from '../3-search/solution.ts';
import { breachesOf } from './breaches.ts';
import { notesOn } from './notes.ts';
import { whyOf } from './reasons.ts';

/** The fewest pulls of any plan, and the fewest rails of any with as few pulls as `solution`. */
function boundFor({ problem, bound }: Result, solution: Solution): Bound {
  // The search's own bound holds only for all the rails, and for plans that keep goods apart as well.
  const searched = problem.wantedRails === undefined && solution.clashes <= problem.separation.clashes;
  const { pulls, rails } = searched ? bound : boundOf(problem, problem.free);
  const counted = problem.railsAtStart + fewestRails(problem, problem.free, solution.pulls);
  return { pulls, rails: solution.pulls <= pulls ? rails : counted };
}

function stepsOf({ yard }: Problem, solution: Solution): Pick<Plan, 'steps' | 'outbound'> {
  const { rails, coupled } = solution;
  const steps: Step[] = [];
  const standing = traverse(solution, {
    run(units, rail, onto) {
      const numbers = units.flatMap((unit) => unit.numbers);
      const groups = units.map(({ cars }) => cars);
      for (const cut of cutsOf(groups, yard, onto)) {
        steps.push({ do: 'cut', ...cut, cars: numbers.splice(0, cut.cars.length), rail: rails[rail].name });
      }
    },
    pull: (_, rail) => steps.push({ do: 'pull', rail: rails[rail].name }),
  });
  for (const rail of coupled)
    if (!isBegunTrain(rails[rail])) steps.push({ do: 'couple', rail: rails[rail].name });
  return { steps, outbound: coupled.flatMap((rail) => standing[rail].flatMap(({ numbers }) => numbers)) };
}

/** `alone` is what the problem could have if no other job of the request were there. */
export function planOf(alone: Result, solution: Solution): Plan {
  const { problem } = alone;
  const { pulls, railsUsed, clashes } = solution;
  const { steps, outbound } = stepsOf(problem, solution);
  const cuts = steps.filter((step) => step.do === 'cut').length;
  const bound = boundFor(alone, solution);
  const best = alone.solution ?? solution;
  const others = [...problem.starts, ...railsTaken(solution)].flatMap(({ name, others }) =>
    others.length > 0 ? { rail: name, cars: others } : [],
  );
  const { arrival, sortFrom, coupledBy, order } = problem.trains.length === 1 ? problem.trains[0] : {};
  const plan: Plan = {
    name: problem.name,
    cars: problem.cars,
    steps,
    outbound,
    railsUsed,
    lowerBound: bound.rails,
    optimal: clashes <= problem.separation.clashes && pulls === bound.pulls && railsUsed === bound.rails,
    cuts,
    pulls,
    fewestCuts:
      alone.fewestCuts && pulls === best.pulls && railsUsed === best.railsUsed && cuts === best.cuts,
    why: whyOf(problem, solution, bound, best),
    notes: [],
    humpEnd: problem.humpEnd,
    collectFrom: problem.yard.collectFrom,
    ...(problem.hold && { hold: problem.hold }),
    ...(problem.resume && { start: problem.standing }),
    ...(others.length > 0 && { others }),
    ...(arrival && { arrival }),
    ...(sortFrom && { sortFrom }),
    ...(coupledBy && { coupledBy }),
    ...(order && { order }),
  };
  return { ...plan, notes: [...breachesOf(problem, plan, clashes), ...notesOn(problem, plan)] };
}
