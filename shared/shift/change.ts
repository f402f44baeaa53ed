/** What the crews must be told when one plan takes the place of another. */
import type { CarNumber } from '../model/plan.ts';
import type { Change, Figures, QueuedStep, Sheet, Work } from '../model/shift.ts';
import type { Yard } from '../model/yard.ts';
import type { PlannedDeparture } from './board.ts';
import { extraMinutesOf } from '../planner/day/extra-minutes.ts';
import { secondsOf } from './times.ts';
import { driversSheets, inCrewOrder, sheetsOfWork } from './sheets.ts';
import { isDone, openStepsOf } from './work.ts';

export interface Orders {
  work: Work[];
  departures: PlannedDeparture[];
  figures: Figures;
}

/** The figures of a plan without the work that is done, so that they compare with those of a plan for the rest. */
export function figuresOfRest({ work, figures }: Orders, yard: Yard): Figures {
  if (figures.cuts === undefined)
    return { missed: figures.missed, seconds: secondsOf(openStepsOf(work), yard) };
  const open = Object.groupBy(openStepsOf(work), (step) => step.do);
  return {
    missed: figures.missed,
    pulls: open.pull?.length ?? 0,
    rehumped: open.pull?.flatMap(({ cars }) => cars).length ?? 0,
    cuts: open.cut?.length ?? 0,
    couples: open.couple?.length ?? 0,
    extraMinutes: extraMinutesOf(openStepsOf(work), yard),
  };
}

const wagonList = ({ cars, missing, departure, rail }: PlannedDeparture): string =>
  JSON.stringify([cars, missing.map(({ car }) => car).sort(), departure, rail]);

/** That of which the crews' paper says something that is no longer so. */
export interface Misprints {
  cars: Set<CarNumber>;
  steps: Set<number>;
}

export function changeBetween(
  before: Orders,
  after: Orders,
  misprints: Misprints,
): Omit<Change, 'since' | 'causes' | 'before'> {
  const [had, has] = [before, after].map(
    ({ work }) => new Set(openStepsOf(work).map(({ number }) => number)),
  );
  const times = new Map(before.work.map(({ key, at }) => [key, at]));
  const withdrawn = before.work
    .map((work) => ({ ...work, steps: work.steps.filter(({ number, done }) => !done && !has.has(number)) }))
    .filter(({ steps }) => steps.length > 0);
  const retimed = after.work.flatMap(({ key, at }) => {
    const was = times.get(key);
    return was && was !== at ? { key, was } : [];
  });
  const added = [...has.difference(had)];
  const isMisprinted = (cars: CarNumber[]): boolean => cars.some((car) => misprints.cars.has(car));
  // A train's arrival or departure rail stands above the steps of its work.
  const rails = new Map(before.work.map(({ key, rail }) => [key, rail]));
  const rerouted = after.work.flatMap((work) =>
    rails.get(work.key) === work.rail ? [] : openStepsOf([work])[0],
  );
  const isReworded = (step: QueuedStep): boolean =>
    rerouted.includes(step) ||
    (step.do !== 'hump' && (misprints.steps.has(step.number) || isMisprinted(step.cars)));
  const reworded = openStepsOf(after.work)
    .filter((step) => had.has(step.number) && isReworded(step))
    .map(({ number }) => number);
  const toPrint = new Set([...added, ...reworded]);

  const altered = new Set([...withdrawn, ...retimed].map(({ key }) => key));
  const differs = (work: Work): boolean =>
    altered.has(work.key) || work.steps.some(({ number }) => toPrint.has(number));
  const open = after.work.filter((work) => !isDone(work));
  const orders = open.filter(differs).flatMap(sheetsOfWork);
  // A sheet that several pieces of work share must also lose those that are gone.
  const shared = open.flatMap(sheetsOfWork).filter(({ kind }) => kind !== 'cut-list');
  const thinned = shared.filter(({ kind }) =>
    withdrawn.flatMap(sheetsOfWork).some((sheet) => sheet.kind === kind),
  );

  const listed = new Map(before.departures.map((departure) => [departure.name, wagonList(departure)]));
  const lists = after.departures
    .filter(({ cars }) => cars.length > 0)
    .filter((one) => listed.get(one.name) !== wagonList(one) || isMisprinted(one.cars))
    .flatMap(driversSheets);
  const slip: Sheet[] = had.size > 0 && altered.size + toPrint.size > 0 ? [{ kind: 'change-slip' }] : [];
  const sheets = inCrewOrder([...slip, ...orders, ...thinned, ...lists]);
  return { withdrawn, added, reworded, retimed, sheets };
}
