import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { type Task, tasksOf } from '../../shared/model/task.ts';
import { instructionFor } from '../../shared/orders/instructions.ts';
import { CutCells } from './cut-cars.ts';
import { placesList } from './places.ts';
import type { Writer } from './sheet.ts';
import {
  beside,
  cautionLines,
  type Column,
  count,
  list,
  prose,
  railName,
  SHADE,
  SMALL,
  widthLeftBy,
} from './table.ts';
import { taskCells, taskColumns, tickBox } from './task-columns.ts';

/** A pass is its pulls, and then its cuts. */
function passesOf(tasks: Task[]): Task[][] {
  const passes: Task[][] = [];
  tasks.forEach((task, index) => {
    if (index === 0 || (task.do === 'pull' && tasks[index - 1].do === 'cut')) passes.push([]);
    passes[passes.length - 1].push(task);
  });
  return passes;
}

function cutRows(write: Writer, task: Task, cells: Content[]): TableCell[][] {
  return cells.map((cars, index) => [
    ...taskCells(task, index === cells.length - 1 ? tickBox() : ''),
    cars,
    beside(write.mass(task.cars), 'right'),
  ]);
}

/** `next` is the task that follows. */
function pullRow(write: Writer, task: Task, next: Task | undefined): TableCell[] {
  const { plan, words, language } = write;
  const orders = [
    { text: prose(instructionFor(plan, task)[language]), bold: true },
    ...cautionLines(write.cautionsInFetching(task)),
    ...(next?.do === 'cut' ? [words.comesFirst(write.id(next.cars[0]))] : []),
  ];
  const shaded = (content: Content): TableCell => ({ stack: [content], fillColor: SHADE });
  return [
    shaded(tickBox()),
    shaded({
      text: words.task.pull(task.number),
      fontSize: SMALL,
      bold: true,
      alignment: 'center',
      marginTop: 6,
    }),
    railName(task.rail),
    shaded(count(task.cars)),
    shaded({ stack: orders, marginTop: 5 }),
    shaded(beside(write.mass(task.cars), 'right')),
  ];
}

export function cutList(write: Writer): Content[] {
  const { plan, words } = write;
  const before = taskColumns(write, words.cut);
  const mass: Column = { head: words.mass, width: 48, alignment: 'right' };
  const cells = new CutCells(write, widthLeftBy([...before, mass]));
  const passes = passesOf(tasksOf(plan).filter((task) => task.do !== 'couple'));
  return [
    ...(plan.start ? placesList(write, plan.start, words.standing, words.standingHint) : []),
    ...passes.map((pass, index) =>
      list({
        title: passes.length > 1 ? words.pass(index + 1, passes.length) : words.cutList,
        hint: words.cutHint,
        columns: [...before, { head: cells.head() }, mass],
        rows: pass.flatMap((task, at) =>
          task.do === 'cut' ? cutRows(write, task, cells.of(task)) : [pullRow(write, task, pass[at + 1])],
        ),
      }),
    ),
  ];
}
