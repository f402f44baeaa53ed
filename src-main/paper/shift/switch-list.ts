/** The sheet that a flat yard's crew shunts by. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Work } from '../../../shared/model/shift.ts';
import { type SidingWork, workBySiding } from '../../../shared/shift/sidings.ts';
import { isDone } from '../../../shared/shift/work.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { BODY, cautionLines, headOf } from '../layout/table.ts';
import { space } from '../layout/box.ts';
import { text } from '../layout/text.ts';
import { placesList } from '../lists/places.ts';
import { stepLists } from '../lists/steps.ts';
import { topOf } from '../lists/top.ts';
import type { Entry, ShiftWriter } from '../writer.ts';
import { topFor } from './crews.ts';

/** What is to be done for one customer, as a heading, its lines and its cautions. */
export function sidingLines(
  write: ShiftWriter,
  siding: SidingWork,
): { title: string; lines: string[]; cautions: string[] } {
  const { words, shift } = write;
  const line = (label: string, cars: CarNumber[]): string[] =>
    cars.length > 0 ? [`${label}: ${cars.map((car) => write.id(car)).join(', ')}`] : [];
  const there =
    shift.now.rows.find(({ place }) => place.kind === 'rail' && place.name === siding.rail)?.cars ?? [];
  return {
    title: words.sidingSteps(words.atSiding(siding.customer, siding.rail), write.numbers(siding.steps)),
    lines: [
      ...line(words.pullReleased, siding.pulled),
      ...line(words.spot, siding.spotted),
      ...line(words.putBack, siding.putBack),
    ],
    cautions: line(
      words.doNotMove,
      there.filter((car) => write.car(car).doNotMove),
    ),
  };
}

/** The steps in their order. Where there are sidings, each visit has a heading. */
export function underHeadings(write: ShiftWriter, work: Work): (Entry | string)[] {
  const { words, shift } = write;
  const sidings = workBySiding(work, shift.yard);
  const headingOf = ({ move }: Entry): string => {
    const siding = sidings.find(({ rail }) => 'rail' in move && rail === move.rail);
    return siding ? words.atSiding(siding.customer, siding.rail) : words.inTheYard;
  };
  return write.entriesOf(work).flatMap((entry, at, all) => {
    const isNewPlace = sidings.length > 0 && (at === 0 || headingOf(all[at - 1]) !== headingOf(entry));
    return isNewPlace ? [headingOf(entry), entry] : [entry];
  });
}

function sidingsList(write: ShiftWriter, work: Work): List {
  const rows = workBySiding(work, write.shift.yard).map((siding) => {
    const { title, lines, cautions } = sidingLines(write, siding);
    return {
      lines: [
        text(title, WIDTH, { size: 10, weight: 'bold', baseline: 12 }),
        ...lines.map((line) => text(line, WIDTH, { size: BODY })),
        ...cautionLines(cautions, WIDTH),
      ],
    };
  });
  return { head: headOf({ title: `${write.titleOf(work)} · ${write.words.bySiding}` }, space(0)), rows };
}

function madeUpList(write: ShiftWriter): List {
  const { shift, words } = write;
  const places = shift.departures.flatMap(({ name, rail, state, cars }) => {
    const caption = [words.train(name), ...write.totals(cars)].join(' · ');
    const stands = rail !== undefined && cars.length > 0 && (state === 'open' || state === 'made-up');
    return stands ? { name: rail, cars, caption } : [];
  });
  return placesList(write, { title: words.atTheEnd, hints: [write.fromFarEnd] }, places);
}

export function switchList(write: ShiftWriter): Content[] {
  const { words } = write;
  const work = write.released.filter((one) => one.kind === 'switch' && !isDone(one));
  const top = topFor(write, work, words.switchStart, [
    work.length > 0 ? words.switchHint : words.noWork,
    ...write.horizon,
  ]);
  const steps = stepLists(
    write,
    work.map((one) => ({ title: one.at && write.titleOf(one), entries: underHeadings(write, one) })),
  );
  const lists = work.flatMap((one, at) => [sidingsList(write, one), steps[at]]);
  return [{ top: topOf(write, top), lists: [...lists, madeUpList(write)], width: WIDTH }];
}
