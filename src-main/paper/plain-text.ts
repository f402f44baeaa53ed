/** A work order for a terminal. */
import { blocksOf, carOf } from '../../shared/model/plan.ts';
import { type Task, tasksOf } from '../../shared/model/task.ts';
import { instructionFor, startsFrom } from '../../shared/orders/instructions.ts';
import { type Reader, type Sheet, Writer } from './sheet.ts';

const LABEL_WIDTH = 12;
const indented = (line: string): string => ' '.repeat(LABEL_WIDTH) + line;

function taskLines(write: Writer, task: Task): string[] {
  const { plan, words, language } = write;
  const label = words.task[task.do](task.number).padEnd(LABEL_WIDTH - 1);
  const details =
    task.do === 'cut'
      ? task.cars.map((car) =>
          [write.id(car), carOf(plan, car).destination, ...write.cautions(car).map(marked)].join('  '),
        )
      : write.cautionsInFetching(task).map(marked);
  return [
    `${label} ${instructionFor(plan, task)[language]}`,
    ...details.map((line) => indented(`  ${line}`)),
  ];
}

const marked = (line: string): string => `! ${line}`;

export function workOrderText(sheet: Sheet, reader: Reader): string {
  const write = new Writer(sheet, reader);
  const { plan, words, language } = write;
  const lines = [
    words.train(plan.name),
    write
      .totals()
      .map(([label, value]) => `${label}: ${value}`)
      .join(', '),
    ...write.railFacts(),
    plan.why[language],
    ...plan.notes.map((note) => marked(write.note(note))),
    '',
    startsFrom(plan)[language],
    ...tasksOf(plan).flatMap((task) => taskLines(write, task)),
    '',
    `${words.finishedTrain}: ${blocksOf(plan)
      .map(({ destination, cars }) => `${destination} (${cars.length})`)
      .join(', ')}`,
  ];
  // A wagon list must not be able to steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
