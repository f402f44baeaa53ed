/** A flat yard with customers, planned as a whole and by a crew that serves one siding after another. */
import type { MakeUpPlan, Situation } from '../shared/model/situation.ts';
import { planMakeUp } from '../shared/planner/flat/plan.ts';
import { secondsOf } from '../shared/shift/times.ts';
import { Standing } from '../shared/standing/standing.ts';
import { startOf } from '../shared/standing/start.ts';
import { geometricMean, rounded, show } from './figures.ts';

const MOST_MS = 2000;
/** The search stops at its limit, and the plan is then worded and replayed. */
const LIMIT_MS = 1900;
const CREW_LIMIT_MS = 1000;

/** The situation in which the engine may go only to the yard's own rails and to one siding. */
function confinedTo(siding: string | undefined, { yard, standing, departures }: Situation): Situation {
  const others = new Set(
    yard.rails.flatMap(({ name, customer }) => (customer && name !== siding ? name : [])),
  );
  return {
    yard: {
      ...yard,
      rails: yard.rails.map((rail) => (others.has(rail.name) ? { ...rail, closed: true } : rail)),
    },
    standing: standing.map(({ rail, cars }) => ({
      rail,
      cars: others.has(rail) ? cars.map((car) => ({ ...car, doNotMove: true })) : cars,
    })),
    departures: siding ? [] : departures,
  };
}

function after(situation: Situation, { steps }: MakeUpPlan): Situation {
  const cars = situation.standing.flatMap((row) => row.cars);
  const standing = new Standing(startOf(situation).rows);
  for (const step of steps) standing.perform(step, situation.yard);
  const rows = standing.rows.map((row) => ({
    rail: row.place.name,
    cars: row.cars.map((car) => cars[car - 1]),
  }));
  return { ...situation, standing: rows };
}

/** The crew does each siding, and then the train, as well as the planner can. It only does not look further ahead. */
function sidingBySiding(situation: Situation): { seconds: number; moves: number } {
  const sidings = situation.yard.rails.flatMap(({ name, customer }) => (customer ? name : []));
  const steps: MakeUpPlan['steps'] = [];
  let now = situation;
  for (const siding of [...sidings, undefined]) {
    const plan = planMakeUp({ situation: confinedTo(siding, now), timeLimitMs: CREW_LIMIT_MS });
    steps.push(...plan.steps);
    now = after(now, plan);
  }
  return { seconds: secondsOf(steps, situation.yard), moves: steps.length };
}

export function showCustomers(cases: { name: string; input: Situation }[]): void {
  console.log(`Short lines: ${cases.length} yards of 60 wagons with six customers`);
  const results = cases.map(({ name, input }) => {
    const started = performance.now();
    const { seconds, secondsAtLeast, steps } = planMakeUp({ situation: input, timeLimitMs: LIMIT_MS });
    const ms = performance.now() - started;
    const crew = sidingBySiding(input);
    show(
      name,
      `${Math.round(seconds)} s in ${steps.length} moves; the crew ${Math.round(crew.seconds)} s in ${crew.moves}`,
    );
    return { ms, overCrew: seconds / crew.seconds, overBound: seconds / secondsAtLeast };
  });
  const ms = Math.max(...results.map((result) => result.ms));
  show("time over the crew's", rounded(geometricMean(results.map(({ overCrew }) => overCrew))));
  show("time over the crew's, worst", rounded(Math.max(...results.map(({ overCrew }) => overCrew))));
  show('time over the bound', rounded(geometricMean(results.map(({ overBound }) => overBound))));
  show('slowest plan', `${Math.round(ms)} ms`, { text: `at most ${MOST_MS}`, met: ms <= MOST_MS });
}
