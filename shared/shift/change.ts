/** What the crews must be told when one plan takes the place of another. */
import type { CarNumber } from '../model/plan.ts';
import type { Change, Figures, Sheet, Work } from '../model/shift.ts';
import type { PlannedDeparture } from './board.ts';
import { inCrewOrder, sheetsOfWork } from './sheets.ts';
import { isDone, openStepsOf } from './work.ts';

export interface Orders {
  work: Work[];
  departures: PlannedDeparture[];
  figures: Figures;
}

/** The figures of a plan without the work that is done, so that they compare with those of a plan for the rest. */
export function figuresOfRest({ work, departures, figures }: Orders): Figures {
  if (figures.missed === undefined) return figures;
  const open = Object.groupBy(openStepsOf(work), (step) => step.do);
  const madeUp = new Set(work.flatMap((one) => (one.kind === 'couple' && isDone(one) ? [one.train] : [])));
  const past = departures.filter(({ name }) => madeUp.has(name)).flatMap(({ missing }) => missing);
  return {
    missed: figures.missed - past.filter(({ cause }) => cause !== 'arrived-too-late').length,
    pulls: open.pull?.length ?? 0,
    rehumped: open.pull?.flatMap(({ cars }) => cars).length ?? 0,
    cuts: open.cut?.length ?? 0,
    couples: open.couple?.length ?? 0,
  };
}

const wagonList = ({ cars, departure, rail }: PlannedDeparture): string =>
  JSON.stringify([cars, departure, rail]);

/** `reworded` has the cars of which the paper now says something else. */
export function changeBetween(
  before: Orders,
  after: Orders,
  reworded: Set<CarNumber>,
): Omit<Change, 'since' | 'causes'> {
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

  const altered = new Set([...withdrawn, ...retimed].map(({ key }) => key));
  const differs = (work: Work): boolean =>
    altered.has(work.key) ||
    openStepsOf([work]).some(({ number, cars }) => !had.has(number) || cars.some((car) => reworded.has(car)));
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
    .filter((one) => listed.get(one.name) !== wagonList(one) || one.cars.some((car) => reworded.has(car)))
    .map(({ name }): Sheet => ({ kind: 'wagon-list', departure: name }));
  const slip: Sheet[] = altered.size + added.length > 0 ? [{ kind: 'change-slip' }] : [];
  const sheets = inCrewOrder([...slip, ...orders, ...thinned, ...lists]);
  return { withdrawn, added, retimed, sheets, before: figuresOfRest(before) };
}
