/** What the dispatcher and the crew must be told about a plan, besides the rules that it breaks. */
import type { Restriction } from '../../../model/car.ts';
import { hasUnsureLabel } from '../../../model/danger.ts';
import { carOf, carsOf, type Note, type Plan, type PlannedCar, railsOf } from '../../../model/plan.ts';
import { standingAfter } from '../../../model/task.ts';
import type { Text } from '../../../model/text.ts';
import { freeLength } from '../../../model/yard.ts';
import { unruledGoodsIn } from '../../../rules/breaches.ts';
import { ASSUMED_AXLES, isWithinLimit } from '../../../rules/cuts.ts';
import { metresOf, SLACK_M } from '../../../rules/rails.ts';
import * as say from '../../wording/notes.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';

function* aboutRails(problem: Problem, plan: Plan): Generator<Note> {
  const { yard, starts, held, asideMetres } = problem;
  for (const { rail, cars } of asideMetres > 0 ? standingAfter(plan, plan.steps.length).rails : []) {
    yield { text: say.leftOnRail(carsOf(plan, cars), rail), cars };
  }
  for (const { name, cars, metres, others } of starts) {
    const rail = yard.rails.find((one) => one.name === name);
    const isOverfull = rail && metres + metresOf(others, yard) > freeLength(rail) + SLACK_M;
    if (rail?.closed) yield { text: say.onClosedRail(name), cars };
    else if (held.includes(name)) yield { text: say.onHeldRail(carsOf(plan, cars), name), cars };
    else if (isOverfull) yield { text: say.overfullRail(name), cars };
  }
  const used = new Set(railsOf(plan));
  for (const { name, occupiedM } of yard.rails) {
    if (occupiedM && used.has(name)) yield { text: say.occupiedRail(name, lengthText(problem, occupiedM)) };
  }
  for (const { rail, cars } of plan.others ?? []) yield { text: say.othersOnRail(rail, cars) };
}

/** Of assumptions, only those on which something hangs. */
function* aboutCars(problem: Problem, plan: Plan): Generator<Note> {
  const { yard, bars, formations } = problem;
  function about(matches: (car: PlannedCar) => unknown, write: (cars: PlannedCar[]) => Text): Note[] {
    const cars = plan.cars.flatMap((car, index) => (matches(car) ? index + 1 : []));
    return cars.length > 0 ? [{ text: write(carsOf(plan, cars)), cars }] : [];
  }
  const having = (restriction: Restriction) => (car: PlannedCar) => car.restrictions?.includes(restriction);
  const rolling = yard.kind === 'flat' ? [] : formations.base.units.filter(({ stays }) => !stays);
  const tooLarge = new Set(rolling.flatMap(({ cars }) => (isWithinLimit(cars, yard.cutLimit) ? [] : cars)));
  const lengthsMatter = yard.rails.some(({ lengthM }) => lengthM !== undefined) || bars.length > 0;
  const axlesMatter = (yard.cutLimit?.axles ?? yard.cutLimit?.emptyAxles) !== undefined;

  yield* about(hasUnsureLabel, say.unsureLabel);
  yield* about(having('no-hump'), (cars) => say.noHump(cars, plan.pulls > 0));
  yield* about(having('set-down'), say.setDown);
  yield* about((car) => tooLarge.has(car), say.tooLargeToRoll);
  yield* about(having('special-care'), say.specialCare);
  yield* about(having('care'), say.care);
  yield* about(
    (car) => lengthsMatter && car.lengthAssumed,
    (cars) => say.lengthAssumed(cars, plan.cars.length, lengthText(problem, cars[0].lengthM)),
  );
  yield* about(
    (car) => axlesMatter && car.axles === undefined,
    (cars) => say.axlesAssumed(cars, plan.cars.length, ASSUMED_AXLES),
  );
}

export function* notesOn(problem: Problem, plan: Plan): Generator<Note> {
  yield* unruledGoodsIn({ cars: plan.outbound, carOf: (car) => carOf(plan, car), yard: problem.yard });
  yield* aboutRails(problem, plan);
  yield* aboutCars(problem, plan);
  const turned = problem.trains.flatMap(({ name, humpEnd = 'front' }) =>
    humpEnd === plan.humpEnd ? [] : name,
  );
  if (turned.length > 0)
    yield { text: say.otherEndFirst(turned, plan.humpEnd === 'front' ? 'rear' : 'front') };
  if (problem.absent.length > 0) yield { text: say.absentFromOrder(problem.absent) };
}
