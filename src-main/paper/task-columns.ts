/** What every row of work begins with: tick box, number, rail and count. */
import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { railsOf } from '../../shared/model/plan.ts';
import type { Task } from '../../shared/model/task.ts';
import type { Writer } from './sheet.ts';
import { beside, type Column, count, countColumn, railColumn, railName } from './table.ts';

/** Large enough for a pen in a gloved hand. */
const BOX = 15;

export const tickBox = (): Content => ({
  canvas: [{ type: 'rect', x: 0, y: 3, w: BOX, h: BOX, lineWidth: 1.1, color: 'white', lineColor: 'black' }],
});

export const taskColumns = ({ plan, words }: Writer, numberHead: string): Column[] => [
  { head: '', width: BOX },
  { head: numberHead, width: 28, alignment: 'center' },
  railColumn(words.rail, railsOf(plan)),
  countColumn(words.wagons),
];

export const taskCells = (task: Task, tick: Content = tickBox()): TableCell[] => [
  tick,
  beside(String(task.number), 'center'),
  railName(task.rail),
  count(task.cars),
];
