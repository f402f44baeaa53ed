/** Lists of cars by where they stand. */
import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { CarNumber, Standing } from '../../shared/model/plan.ts';
import { byName } from '../../shared/model/text.ts';
import type { Writer } from './sheet.ts';
import { cautionLines, count, countColumn, GAP, list, railColumn, railName } from './table.ts';

const IDS_A_LINE = 4;
const ID_WIDTH = 95;

function grid(write: Writer, cars: CarNumber[]): Content[] {
  return Array.from({ length: Math.ceil(cars.length / IDS_A_LINE) }, (_, line) => ({
    columns: cars
      .slice(line * IDS_A_LINE, (line + 1) * IDS_A_LINE)
      .map((car) => ({ text: write.id(car), width: ID_WIDTH })),
    columnGap: GAP,
  }));
}

function placeRow(write: Writer, place: string, cars: CarNumber[]): TableCell[] {
  const cautions = write.cautionsAmong(cars);
  return [
    railName(place),
    count(cars),
    { stack: [...grid(write, cars), ...cautionLines(cautions)], marginTop: 5 },
  ];
}

export function placesList(write: Writer, standing: Standing, title: string, hint?: string): Content[] {
  const { words } = write;
  const places = [
    { rail: words.hump, cars: standing.hump },
    ...standing.rails.toSorted((a, b) => byName(a.rail, b.rail)),
  ].filter(({ cars }) => cars.length > 0);
  const columns = [
    railColumn(
      words.rail,
      places.map(({ rail }) => rail),
    ),
    countColumn(words.wagons),
    { head: words.wagonNumber },
  ];
  return [list({ title, hint, columns, rows: places.map(({ rail, cars }) => placeRow(write, rail, cars)) })];
}
