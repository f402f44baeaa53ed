/** Orders for a terminal. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { Shift, ShiftDeparture, Work } from '../../shared/model/shift.ts';
import { startsFrom } from '../../shared/orders/instructions.ts';
import { reasonForMiss } from '../../shared/orders/shift.ts';
import { workBySiding } from '../../shared/shift/sidings.ts';
import { oneLine } from '../printable.ts';
import type { Reader, WorkOrder } from './sheet.ts';
import { sidingLines, underHeadings } from './shift/switch-list.ts';
import { type Entry, ShiftWriter, TrainWriter, type Writer } from './writer.ts';

const LABEL_WIDTH = 12;
const indented = (line: string): string => ' '.repeat(LABEL_WIDTH + 2) + line;
const marked = (line: string): string => `! ${line}`;

const joined = (lines: string[]): string => lines.map(oneLine).join('\n');

function stepLines(write: Writer, label: string, { move, text, cautions }: Entry): string[] {
  const carLine = (car: CarNumber): string =>
    [write.id(car), write.car(car).destination, ...write.cautions(car).map(marked)].join('  ');
  const details =
    move.do === 'cut'
      ? move.cars.map(carLine)
      : move.do === 'hump'
        ? []
        : cautions.map((caution) => marked(write.say(caution)));
  return [`${label.padEnd(LABEL_WIDTH - 1)} ${write.say(text)}`, ...details.map(indented)];
}

const blocksLine = (write: Writer, cars: CarNumber[]): string =>
  write
    .blocks(cars)
    .map((block) => `${block.destination} (${block.cars.length})`)
    .join(', ');

export function workOrderText(order: WorkOrder, reader: Reader): string {
  const write = new TrainWriter(order, reader);
  const { plan } = order;
  const { words, cars } = write;
  const totals = [
    [words.wagons, cars.length],
    [words.length, write.length(cars)],
    [words.mass, write.mass(cars)],
    [words.rails, plan.railsUsed],
    [words.cuts, plan.cuts],
    [words.pulls, plan.pulls],
  ];
  return joined([
    words.train(plan.name),
    totals.map(([label, value]) => `${label}: ${value}`).join(', '),
    ...write.railFacts(),
    write.say(plan.why),
    ...plan.notes.map((note) => marked(write.note(note))),
    '',
    write.say(startsFrom(plan)),
    ...write.entries.flatMap((entry) =>
      stepLines(write, `${words.moves[entry.move.do]} ${entry.number}`, entry),
    ),
    '',
    `${words.finishedTrain}: ${blocksLine(write, plan.outbound)}`,
  ]);
}

function workLines(write: ShiftWriter, work: Work): string[] {
  const label = ({ number, done }: Entry): string => `${write.words.step} ${number}${done ? ' ✔' : ''}`;
  return [
    '',
    write.titleOf(work),
    ...workBySiding(work, write.shift.yard).flatMap((siding) => {
      const { title, lines, cautions } = sidingLines(write, siding);
      return [title, ...[...lines, ...cautions.map(marked)].map((line) => `  ${line}`)];
    }),
    ...underHeadings(write, work).flatMap((entry) =>
      typeof entry === 'string' ? `${entry}:` : stepLines(write, label(entry), entry),
    ),
  ];
}

function departureLines(write: ShiftWriter, departure: ShiftDeparture): string[] {
  const { words } = write;
  const { name, rail, cars, missing, risks } = departure;
  const facts = [
    words.train(name),
    ...(departure.departure ? [words.leaves(words.time(departure.departure))] : []),
    ...(rail ? [`${words.rail} ${rail}`] : []),
    ...write.totals(cars),
  ];
  const details = [
    ...(cars.length > 0 ? [blocksLine(write, cars)] : []),
    ...risks.map((risk) => marked(write.say(risk))),
    ...missing.map((miss) => marked(`${write.id(miss.car)}: ${write.say(reasonForMiss(miss))}`)),
  ];
  return [facts.join(' · '), ...details.map((line) => `  ${line}`)];
}

/** The warnings, the work in its order, and what each departure gets. */
export function shiftText(shift: Shift, reader: Reader): string {
  const write = new ShiftWriter(shift, reader);
  return joined([
    shift.yard.name,
    ...write.warningsFor().map(marked),
    ...write.work.flatMap((work) => workLines(write, work)),
    ...(shift.departures.length > 0 ? ['', write.words.departures] : []),
    ...shift.departures.flatMap((departure) => departureLines(write, departure)),
  ]);
}
