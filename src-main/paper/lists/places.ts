/** Lists of cars by where they stand. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { type Box, moved } from '../layout/box.ts';
import type { List } from '../layout/flow.ts';
import {
  BODY,
  cautionLines,
  type Cell,
  type Column,
  Columns,
  type Heading,
  headOf,
  SMALL,
} from '../layout/table.ts';
import { text } from '../layout/text.ts';
import type { Writer } from '../writer.ts';
import { railCell, railColumn } from './rail-cell.ts';

const RAIL_SIZE = 18;
const CARS_A_LINE = 4;

export interface PlaceRow {
  name: string;
  cars: CarNumber[];
  /** About the place itself. */
  cautions?: string[];
  /** These two stand above its cars. */
  caption?: string;
  picture?: (width: number) => Box;
}

/** With `coded`, each car has the code of its destination. */
export function placesList(write: Writer, heading: Heading, places: PlaceRow[], coded = false): List {
  const { words } = write;
  const columns = new Columns([
    railColumn(
      words.rail,
      places.map(({ name }) => name),
      RAIL_SIZE,
    ),
    { head: '', width: 26, align: 'center' },
    { head: words.wagonNumber },
  ]);
  const { x, width } = columns.at(2);
  const carColumns: Column[] = [
    { head: '', width: 13, align: 'right' },
    { head: '', width: 75 },
    { head: '' },
  ];
  const grid = new Columns(Array(CARS_A_LINE).fill(carColumns).flat(), width);
  const cells = (car: CarNumber, index: number): Cell[] => [
    [`${index + 1}.`, { size: 6 }],
    write.id(car),
    [coded ? write.codeOf(write.car(car).destination) : '', { size: SMALL, weight: 'bold' }],
  ];
  const rows = places.map(({ name, cars, cautions = [], caption = '', picture }) => {
    const all = cars.map(cells);
    const carLines = Array.from({ length: Math.ceil(cars.length / CARS_A_LINE) }, (_, line) =>
      grid.line(all.slice(line * CARS_A_LINE, (line + 1) * CARS_A_LINE).flat(), {
        size: BODY,
        baseline: BODY,
      }),
    );
    const lines = [
      text(caption, width, { size: BODY, baseline: 10 }),
      ...(picture ? [picture(width)] : []),
      ...carLines,
      ...cautionLines([...cautions, ...write.cautionsFor(cars)], width),
    ];
    return {
      lead: columns.line([railCell(name, RAIL_SIZE), `${cars.length}×`], { size: 10, baseline: 16 }),
      lines: lines.map((line) => moved(line, x)),
      shade: columns.at(0),
    };
  });
  return { head: headOf(heading, columns.heads), rows };
}
