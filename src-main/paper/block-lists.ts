import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { blocksOf, type CarNumber, carOf } from '../../shared/model/plan.ts';
import type { Writer } from './sheet.ts';
import { cautionLines, type Column, list, SMALL } from './table.ts';

function carRow(write: Writer, car: CarNumber, place: number): TableCell[] {
  const { words } = write;
  const { destination, station = destination, axles, loaded, train } = carOf(write.plan, car);
  return [
    { text: String(place), alignment: 'right' },
    [
      { text: write.id(car), bold: true },
      ...(train ? [{ text: words.cameWith(train), fontSize: SMALL }] : []),
    ],
    station,
    { text: write.length([car]), alignment: 'right' },
    { text: write.mass([car]), alignment: 'right' },
    { text: String(axles ?? '–'), alignment: 'center' },
    loaded === undefined ? '–' : loaded ? words.loaded : words.empty,
    cautionLines(write.cautions(car)),
  ];
}

/** A wagon list for each block of the outbound train, to travel with it. */
export function blockLists(write: Writer): Content[] {
  const { plan, words } = write;
  const columns: Column[] = [
    { head: words.number, width: 18, alignment: 'right' },
    { head: words.wagonNumber, width: 96 },
    { head: words.destination, width: 90 },
    { head: words.length, width: 46, alignment: 'right' },
    { head: words.mass, width: 36, alignment: 'right' },
    { head: words.axles, width: 28, alignment: 'center' },
    { head: words.load, width: 38 },
    { head: words.cautions },
  ];
  return blocksOf(plan).map(({ destination, cars }, index, blocks) =>
    list({
      title: words.blockList(index + 1, blocks.length, destination),
      hint: [words.wagonCount(cars.length), write.length(cars), write.mass(cars)].join(' · '),
      columns,
      rows: cars.map((car, place) => carRow(write, car, place + 1)),
      whole: true,
    }),
  );
}
