/** What the dispatcher and the crew must be told about a plan, besides the rules that it breaks. */
import type { Restriction } from '../../../model/car.ts';
import { hasUnsureLabel } from '../../../model/danger.ts';
import { carOf, type Note, type Plan, type PlannedCar, railsOf } from '../../../model/plan.ts';
import { standingAfter } from '../../../model/task.ts';
import type { Text } from '../../../model/text.ts';
import { freeLength } from '../../../model/yard.ts';
import { ASSUMED_AXLES, isWithinLimit } from '../../../rules/cuts.ts';
import { metresOf, SLACK_M } from '../../../rules/rails.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';
import * as say from '../../wording/notes.ts';

/** One note for all the cars that match, or none. */
function about(
  plan: Plan,
  matches: (car: PlannedCar) => unknown,
  write: (cars: PlannedCar[]) => Text,
): Note[] {
  const cars = plan.cars.flatMap((car, index) => (matches(car) ? index + 1 : []));
  return cars.length > 0 ? [{ text: write(cars.map((car) => carOf(plan, car))), cars }] : [];
}

function setAside(plan: Plan): Note[] {
  if (plan.outbound.length === plan.cars.length) return [];
  return standingAfter(plan, plan.steps.length).rails.map(({ rail, cars }) => ({
    text: say.leftOnRail(
      cars.map((car) => carOf(plan, car)),
      rail,
    ),
    cars,
  }));
}

function awkwardStarts({ yard, starts, held }: Problem, plan: Plan): Note[] {
  return starts.flatMap(({ name, cars, metres, others }) => {
    const rail = yard.rails.find((one) => one.name === name);
    if (held.includes(name))
      return {
        text: say.onHeldRail(
          cars.map((car) => carOf(plan, car)),
          name,
        ),
        cars,
      };
    if (rail?.closed) return { text: say.onClosedRail(name), cars };
    return rail && metres + metresOf(others, yard) > freeLength(rail) + SLACK_M
      ? { text: say.overfullRail(name), cars }
      : [];
  });
}

function otherCars(problem: Problem, plan: Plan): Note[] {
  const used = new Set(railsOf(plan));
  const unknown = problem.yard.rails.flatMap(({ name, occupiedM }) =>
    occupiedM && used.has(name) ? say.occupiedRail(name, lengthText(problem, occupiedM)) : [],
  );
  const known = (plan.others ?? []).map(({ rail, cars }) => say.othersOnRail(rail, cars));
  return [...unknown, ...known].map((text) => ({ text }));
}

function handling({ formations, yard }: Problem, plan: Plan): Note[] {
  const having = (restriction: Restriction, write: (cars: PlannedCar[]) => Text): Note[] =>
    about(plan, (car) => car.restrictions?.includes(restriction), write);
  const oversize = formations.base.units.filter(
    ({ cars, stays }) => !stays && yard.kind !== 'flat' && !isWithinLimit(cars, yard.cutLimit),
  );
  const tooLarge = new Set(oversize.flatMap(({ cars }) => cars));
  return [
    ...about(plan, hasUnsureLabel, say.unsureLabel),
    ...having('no-hump', (cars) => say.noHump(cars, plan.pulls > 0)),
    ...having('set-down', say.setDown),
    ...about(plan, (car) => tooLarge.has(car), say.tooLargeToRoll),
    ...having('special-care', say.specialCare),
    ...having('care', say.care),
  ];
}

/** Only assumptions on which something hangs. */
function assumptions(problem: Problem, plan: Plan): Note[] {
  const { yard, bars } = problem;
  const lengthsMatter = yard.rails.some(({ lengthM }) => lengthM !== undefined) || bars.length > 0;
  const axlesMatter = (yard.cutLimit?.axles ?? yard.cutLimit?.emptyAxles) !== undefined;
  return [
    ...about(
      plan,
      (car) => lengthsMatter && car.lengthAssumed,
      (cars) => say.lengthAssumed(cars, plan.cars.length, lengthText(problem, cars[0].lengthM)),
    ),
    ...about(
      plan,
      (car) => axlesMatter && car.axles === undefined,
      (cars) => say.axlesAssumed(cars, plan.cars.length, ASSUMED_AXLES),
    ),
  ];
}

function aboutTheJob(problem: Problem, plan: Plan): Note[] {
  const { absent, trains } = problem;
  const turned = trains.filter(({ humpEnd = 'front' }) => humpEnd !== plan.humpEnd).map(({ name }) => name);
  return [
    ...(turned.length > 0
      ? [{ text: say.otherEndFirst(turned, plan.humpEnd === 'front' ? 'rear' : 'front') }]
      : []),
    ...(absent.length > 0 ? [{ text: say.absentFromOrder(absent) }] : []),
  ];
}

export const notesOn = (problem: Problem, plan: Plan): Note[] => [
  ...setAside(plan),
  ...awkwardStarts(problem, plan),
  ...otherCars(problem, plan),
  ...handling(problem, plan),
  ...assumptions(problem, plan),
  ...aboutTheJob(problem, plan),
];
