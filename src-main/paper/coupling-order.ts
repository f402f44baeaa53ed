import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { blocksOf, type CarNumber, carOf, type Plan } from '../../shared/model/plan.ts';
import { standingAfter, type Task, tasksOf } from '../../shared/model/task.ts';
import { placesList } from './places.ts';
import type { Writer } from './sheet.ts';
import {
  beside,
  cautionLines,
  type Column,
  countColumn,
  GAP,
  KEY_WAGON,
  KEY_WAGON_WIDTH,
  list,
  widthLeftBy,
} from './table.ts';
import { taskCells, taskColumns } from './task-columns.ts';

/** Three things side by side in one cell, so that cautions have the whole width below them. */
const endsAndDestination = (width: number, far: Content, hump: Content, destination: Content): Content => ({
  columns: [
    { stack: [far], width: KEY_WAGON_WIDTH },
    { stack: [hump], width: KEY_WAGON_WIDTH },
    { stack: [destination], width: width - 2 * (KEY_WAGON_WIDTH + GAP) },
  ],
  columnGap: GAP,
});

function coupleRow(write: Writer, task: Task, width: number): TableCell[] {
  const { plan } = write;
  const { cars } = task;
  const end = (car: CarNumber, side: Plan['collectFrom']): Content =>
    side === plan.collectFrom ? { text: write.id(car), ...KEY_WAGON, marginTop: 3 } : beside(write.id(car));
  const destinations = [...new Set(cars.map((car) => carOf(plan, car).destination))].join(', ');
  return [
    ...taskCells(task),
    [
      endsAndDestination(width, end(cars[0], 'far-end'), end(cars[cars.length - 1], 'hump-end'), {
        text: destinations,
        fontSize: 9,
        marginTop: 6,
      }),
      ...cautionLines(write.cautionsInFetching(task)),
    ],
    beside(write.length(cars), 'right'),
  ];
}

function railsToVisit(write: Writer): Content {
  const { plan, words } = write;
  const couples = tasksOf(plan).filter((task) => task.do === 'couple');
  const before = taskColumns(write, words.number);
  const length: Column = { head: words.length, width: 54, alignment: 'right' };
  const width = widthLeftBy([...before, length]);
  const head = endsAndDestination(width, words.atFarEnd, words.atHumpEnd, words.destination);
  return list({
    title: words.couplingOrder,
    hint: words.couplingHint[plan.collectFrom],
    columns: [...before, { head }, length],
    rows: couples.map((task) => coupleRow(write, task, width)),
    whole: true,
  });
}

function finishedTrain(write: Writer): Content {
  const { plan, words } = write;
  const columns: Column[] = [
    { head: words.positions, width: 44 },
    { head: words.destination },
    countColumn(words.wagons),
    { head: words.firstWagon, width: 90 },
    { head: words.lastWagon, width: 96 },
    { head: words.length, width: 54, alignment: 'right' },
    { head: words.mass, width: 52, alignment: 'right' },
  ];
  let passed = 0;
  const rows = blocksOf(plan).map(({ destination, cars }): TableCell[] => {
    const from = passed + 1;
    passed += cars.length;
    return [
      from === passed ? String(from) : `${from}–${passed}`,
      destination,
      { text: String(cars.length), alignment: 'center' },
      write.id(cars[0]),
      { text: write.id(cars[cars.length - 1]), bold: passed < plan.outbound.length },
      { text: write.length(cars), alignment: 'right' },
      { text: write.mass(cars), alignment: 'right' },
    ];
  });
  return list({ title: words.finishedTrain, hint: words.finishedHint, columns, rows, whole: true });
}

export function couplingOrder(write: Writer): Content[] {
  const { plan, words } = write;
  const leftBehind = placesList(write, standingAfter(plan, plan.steps.length), words.leftBehind);
  return [railsToVisit(write), ...leftBehind, finishedTrain(write)];
}
