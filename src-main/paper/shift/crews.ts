/** The sheets that a hump yard's crews shunt by. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Work } from '../../../shared/model/shift.ts';
import { startsAtEnd } from '../../../shared/orders/instructions.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import { type Content, WIDTH } from '../layout/flow.ts';
import { cutLayouts, type Section, stepLists } from '../lists/steps.ts';
import { type Top, topOf } from '../lists/top.ts';
import type { ShiftWriter } from '../writer.ts';

const carsIn = (work: Work[]): CarNumber[] => [...new Set(stepsOf(work).flatMap(({ cars }) => cars))];

export function topFor(write: ShiftWriter, work: Work[], start: string, facts: string[] = []): Top {
  const cars = carsIn(work);
  const done = stepsOf(work).some((step) => step.done) ? [write.words.doneHint] : [];
  return { start, facts: [[...facts, ...done]], warnings: write.warningsFor(cars), cars };
}

/** The time does not always tell the order: work may begin in the same minute, or have been begun early. */
function turnOf(write: ShiftWriter, work: Work): string[] {
  const isInDoubt = write.openBefore(work).some(({ at = '' }) => at >= (work.at ?? ''));
  const step = write.stepBefore(work);
  return isInDoubt && step ? [write.words.afterStep(step)] : [];
}

/** An arrival's list has two ends. Cars that were pulled have only the one at the hump. */
function startOfPass(write: ShiftWriter, { train }: Work, cars: CarNumber[]): string {
  const arrival = train && write.shift.arrivals.find((one) => one.cars.includes(cars[cars.length - 1]));
  const first = write.id(cars[0]);
  return arrival ? write.say(startsAtEnd(arrival.humpEnd, first)) : write.words.startsAtHump(first);
}

export function cutList(write: ShiftWriter, work: Work): Iterable<Content> {
  const { words } = write;
  const pulls = work.steps.filter((step) => step.do === 'pull');
  const cuts = work.steps.filter((step) => step.do === 'cut');
  const cars = cuts.flatMap((cut) => cut.cars);
  const facts = [
    ...(work.at ? [words.begins(words.time(work.at))] : []),
    ...(pulls.length > 0 ? [words.afterPulls(write.numbers(pulls))] : turnOf(write, work)),
    ...write.totals(cars),
    words.cutCount(cuts.length),
  ];
  const start = startOfPass(write, work, cars.length > 0 ? cars : carsIn([work]));
  const entries = write.entriesOf(work).filter(({ move }) => move.do !== 'pull');
  return cutLayouts(write, topFor(write, [work], start, facts), [{ entries }]);
}

function engineSection(write: ShiftWriter, work: Work): Section {
  const { words } = write;
  const entries = write.entriesOf(work).filter(({ move }) => move.do !== 'cut');
  const totals = write.totals(entries.flatMap(({ move }) => move.cars));
  const cuts = work.steps.filter((step) => step.do === 'cut');
  const train = write.shift.departures.find(({ name }) => name === work.train);
  const leaves = work.kind === 'couple' && train?.state !== 'cancelled' && train?.departure;
  const facts = [
    ...turnOf(write, work),
    ...totals,
    ...(leaves ? [words.leaves(words.time(leaves))] : []),
    ...(cuts.length > 0 ? [words.thenCuts(write.numbers(cuts))] : []),
  ];
  return { title: write.titleOf(work), hints: [facts.join(' · ')], entries };
}

export function engineOrder(write: ShiftWriter): Content[] {
  const { words, context } = write;
  const work = write.released.filter(({ kind }) => kind === 'pull' || kind === 'couple');
  const start = `${words.pullsStart} ${words.couplingStart[context.collectFrom]}`;
  const top = topFor(write, work, start, [
    work.length > 0 ? words.couplingHint : words.noWork,
    ...write.horizon,
  ]);
  const lists = stepLists(
    write,
    work.map((one) => engineSection(write, one)),
  );
  return [{ top: topOf(write, top), lists, width: WIDTH }];
}
