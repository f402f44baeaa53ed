/** Only what differs from the sheets that the crews have, and where it goes among their steps. */
import type { Change, Work } from '../../../shared/model/shift.ts';
import { railCautionsFor } from '../../../shared/orders/moves.ts';
import { isDone, openStepsOf, stepsOf } from '../../../shared/shift/work.ts';
import { type Content, WIDTH } from '../layout/flow.ts';
import { type Section, stepLists } from '../lists/steps.ts';
import { topOf } from '../lists/top.ts';
import type { ShiftWriter } from '../writer.ts';

/** The numbers of the steps that the slip gives in full. */
interface Printed {
  added: Set<number>;
  /** They keep their place, but the old sheet no longer says all about them. */
  restated: Set<number>;
}

function printedOf(write: ShiftWriter, change: Change): Printed {
  const added = new Set(change.added);
  const steps = openStepsOf(write.work);
  const differing = [...stepsOf(change.withdrawn), ...steps.filter(({ number }) => added.has(number))];
  const rails = new Set(differing.flatMap((step) => (step.do === 'hump' ? [] : step.rail)));
  // Where the work on a rail differs, a step that stays may now find other wagons there.
  const warned = steps.filter(
    (step) => step.do !== 'hump' && rails.has(step.rail) && railCautionsFor(step, write.context).length > 0,
  );
  const restated = new Set([...change.reworded, ...warned.map(({ number }) => number)]);
  return { added, restated: restated.difference(added) };
}

/** Each run of new steps, and each restated one, follows a line that says where it goes. */
function stepsToPrint(write: ShiftWriter, work: Work, { added, restated }: Printed): Section['entries'] {
  const { words } = write;
  const entries = write.entriesOf(work);
  const firstKept = entries.find(({ number }) => !added.has(number));
  return entries.flatMap((entry, at) => {
    if (restated.has(entry.number)) return [words.replaces(entry.number), entry];
    if (!added.has(entry.number)) return [];
    if (at === 0)
      return [firstKept ? words.newBefore(firstKept.number) : words.allNew(write.stepBefore(work)), entry];
    const previous = entries[at - 1].number;
    return added.has(previous) ? [entry] : [words.newAfter(previous), entry];
  });
}

function sectionsOf(write: ShiftWriter, change: Change, printed: Printed): Section[] {
  const { words } = write;
  const keys = new Set(write.work.map(({ key }) => key));
  const struck = (work: Work[]): string[] => work.map(({ steps }) => words.strikeOut(write.numbers(steps)));
  const gone = change.withdrawn
    .filter(({ key }) => !keys.has(key))
    .map((work) => ({ title: write.titleOf(work), entries: [...struck([work]), words.dropped] }));
  const altered = write.work.map((work) => {
    const was = change.retimed.find(({ key }) => key === work.key)?.was;
    const entries = [
      ...(was && work.at ? [words.retimed(words.time(work.at), words.time(was))] : []),
      ...struck(change.withdrawn.filter(({ key }) => key === work.key)),
      ...stepsToPrint(write, work, printed),
    ];
    return { title: write.titleOf(work), entries };
  });
  return [...gone, ...altered].filter(({ entries }) => entries.length > 0);
}

export function changeSlip(write: ShiftWriter, change: Change): Content[] {
  const { words, work } = write;
  const printed = printedOf(write, change);
  const sections = sectionsOf(write, change, printed);
  const numbers = printed.added.union(printed.restated);
  const cars = openStepsOf(work).flatMap((step) => (numbers.has(step.number) ? step.cars : []));
  // Work that begins at the same minute may have changed places, which no time shows.
  const order = work.filter((one) => !isDone(one)).map((one) => write.numbers(openStepsOf([one])));
  const top = topOf(write, {
    start: words.changesSince(change.since),
    facts: [
      [sections.length > 0 ? words.slipHint : words.noChange],
      order.length > 0 ? [words.openSteps(order.join('; '))] : [],
    ],
    warnings: [...change.causes.map((cause) => write.say(cause)), ...write.warningsFor(cars)],
    cars,
  });
  return [{ top, lists: stepLists(write, sections), width: WIDTH }];
}
