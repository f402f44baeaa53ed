/** Only what differs from the sheets that the crews have, and where it goes among their steps. */
import type { Change, Work } from '../../../shared/model/shift.ts';
import { amongOthers } from '../../../shared/orders/moves.ts';
import { isDone, openStepsOf, stepsOf } from '../../../shared/shift/work.ts';
import { type Content, WIDTH } from '../layout/flow.ts';
import { type Section, stepLists } from '../lists/steps.ts';
import { topOf } from '../lists/top.ts';
import type { ShiftWriter } from '../writer.ts';

/** Each run of new steps follows a line that says where it goes. */
function newSteps(write: ShiftWriter, work: Work, added: Set<number>): Section['entries'] {
  const { words } = write;
  const entries = write.entriesOf(work);
  const firstKept = entries.find(({ number }) => !added.has(number));
  return entries.flatMap((entry, at) => {
    if (!added.has(entry.number)) return [];
    if (at === 0)
      return [firstKept ? words.newBefore(firstKept.number) : words.allNew(write.stepBefore(work)), entry];
    const previous = entries[at - 1].number;
    return added.has(previous) ? [entry] : [words.newAfter(previous), entry];
  });
}

/** A step that stays may now find other wagons on its rail, of which the old sheet does not warn. */
function reminders(write: ShiftWriter, { steps }: Work, added: Set<number>, rails: Set<string>): string[] {
  return steps.flatMap((step) => {
    const isKept = !step.done && !added.has(step.number) && step.do !== 'hump' && rails.has(step.rail);
    const caution = isKept && amongOthers(step, write.context);
    return caution ? write.words.reminder(step.number, write.say(caution)) : [];
  });
}

function sectionsOf(write: ShiftWriter, change: Change): Section[] {
  const { words } = write;
  const added = new Set(change.added);
  const differing = [
    ...stepsOf(change.withdrawn),
    ...stepsOf(write.work).filter(({ number }) => added.has(number)),
  ];
  const rails = new Set(differing.flatMap((step) => (step.do === 'hump' ? [] : step.rail)));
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
      ...reminders(write, work, added, rails),
      ...newSteps(write, work, added),
    ];
    return { title: write.titleOf(work), entries };
  });
  return [...gone, ...altered].filter(({ entries }) => entries.length > 0);
}

export function changeSlip(write: ShiftWriter, change: Change): Content[] {
  const { words, work } = write;
  const sections = sectionsOf(write, change);
  const added = new Set(change.added);
  const open = openStepsOf(work);
  const cars = open.flatMap((step) => (added.has(step.number) ? step.cars : []));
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
