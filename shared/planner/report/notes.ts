/** What the dispatcher and the crew must be told about a plan, besides the rules that it breaks. */
import type { Restriction } from '../../model/car.ts';
import { carOf, type Note, type Plan, type PlannedCar, railsOf } from '../../model/plan.ts';
import { standingAfter } from '../../model/task.ts';
import type { Text } from '../../model/text.ts';
import { SLACK_M } from '../numbers.ts';
import { ASSUMED_AXLES } from '../request.ts';
import { mayRoll } from '../train/cuts.ts';
import * as say from '../wording/notes.ts';
import { lengthText, type Subject } from './subject.ts';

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

function awkwardStarts({ supply }: Subject, plan: Plan): Note[] {
  return (plan.start?.rails ?? []).flatMap(({ rail, cars }, index) => {
    const { room, standing } = supply.starts[index];
    const named = cars.map((car) => carOf(plan, car));
    if (supply.held.includes(rail)) return { text: say.onHeldRail(named, rail), cars };
    if (supply.closed.includes(rail)) return { text: say.onClosedRail(rail), cars };
    return standing > room + SLACK_M ? { text: say.overfullRail(rail), cars } : [];
  });
}

function occupiedRails(subject: Subject, plan: Plan): Note[] {
  const used = new Set(railsOf(plan));
  return subject.yard.rails.flatMap(({ name, occupiedM }) =>
    occupiedM && used.has(name) ? { text: say.occupiedRail(name, lengthText(subject, occupiedM)) } : [],
  );
}

function handling({ problem }: Subject, plan: Plan): Note[] {
  const having = (restriction: Restriction, write: (cars: PlannedCar[]) => Text): Note[] =>
    about(plan, (car) => car.restrictions?.includes(restriction), write);
  const oversize = problem.shapes.loose.units.filter(({ cars }) => !mayRoll(cars, problem.rules.cutLimit));
  const tooLarge = new Set(oversize.flatMap(({ cars }) => cars));
  return [
    ...having('no-hump', (cars) => say.noHump(cars, plan.pulls > 0)),
    ...having('set-down', say.setDown),
    ...about(plan, (car) => tooLarge.has(car), say.tooLargeToRoll),
    ...having('special-care', say.specialCare),
    ...having('care', say.care),
  ];
}

/** Only assumptions on which something hangs. */
function assumptions(subject: Subject, plan: Plan): Note[] {
  const { yard, problem } = subject;
  const lengthsMatter =
    yard.rails.some(({ lengthM }) => lengthM !== undefined) || problem.rules.bars.length > 0;
  const axlesMatter = (yard.cutLimit?.axles ?? yard.cutLimit?.emptyAxles) !== undefined;
  return [
    ...about(
      plan,
      (car) => lengthsMatter && car.lengthAssumed,
      (cars) => say.lengthAssumed(cars, plan.cars.length, lengthText(subject, cars[0].lengthM)),
    ),
    ...about(
      plan,
      (car) => axlesMatter && car.axles === undefined,
      (cars) => say.axlesAssumed(cars, plan.cars.length, ASSUMED_AXLES.inCut),
    ),
  ];
}

function aboutTheJob({ problem }: Subject, plan: Plan): Note[] {
  const { absent, trains } = problem.job;
  const turned = trains.filter(({ humpEnd = 'front' }) => humpEnd !== plan.humpEnd).map(({ name }) => name);
  return [
    ...(turned.length > 0
      ? [{ text: say.otherEndFirst(turned, plan.humpEnd === 'front' ? 'rear' : 'front') }]
      : []),
    ...(absent.length > 0 ? [{ text: say.absentFromOrder(absent) }] : []),
  ];
}

export const notesOn = (subject: Subject, plan: Plan): Note[] => [
  ...setAside(plan),
  ...awkwardStarts(subject, plan),
  ...occupiedRails(subject, plan),
  ...handling(subject, plan),
  ...assumptions(subject, plan),
  ...aboutTheJob(subject, plan),
];
