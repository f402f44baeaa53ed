/** Lists of a finished train, from the front. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { dangerCaution } from '../../../shared/orders/cautions.ts';
import type { List } from '../layout/flow.ts';
import { type Cell, type Column, type PlainRow, table } from '../layout/table.ts';
import type { Writer } from '../writer.ts';

const position = (head: string): Column => ({ head, width: 34 });
const wagon = (head: string): Column => ({ head, width: 95 });
const figure = (head: string): Column => ({ head, width: 52, align: 'right' });

export function dangerousGoods(write: Writer, train: CarNumber[]): List {
  const { words } = write;
  const rows = train.flatMap((car, index): PlainRow[] => {
    const danger = dangerCaution(write.car(car));
    return danger
      ? [{ cells: [String(index + 1), write.id(car), [write.say(danger), { weight: 'bold' }]] }]
      : [];
  });
  return table(
    { title: words.dangerousGoods },
    [position(words.position), wagon(words.wagonNumber), { head: '' }],
    rows,
  );
}

/** `place` counts from 1. */
export type CarColumn = Column & { cell(car: CarNumber, place: number): Cell };

/** The columns that every list of wagons has, each by its field. */
export function carColumns(
  write: Writer,
): Record<'position' | 'id' | 'destination' | 'length' | 'mass' | 'axles' | 'load', CarColumn> {
  const { words } = write;
  const loadOf = (loaded?: boolean): string =>
    loaded === undefined ? '–' : loaded ? words.loaded : words.empty;
  return {
    position: { ...position(words.position), cell: (_, place) => String(place) },
    id: { ...wagon(words.wagonNumber), cell: (car) => [write.id(car), { weight: 'bold' }] },
    destination: {
      head: words.destination,
      cell: (car) => write.car(car).station ?? write.car(car).destination,
    },
    length: { ...figure(words.length), cell: (car) => write.length([car]) },
    mass: { ...figure(words.mass), cell: (car) => write.mass([car]) },
    axles: {
      head: words.axles,
      width: 36,
      align: 'center',
      cell: (car) => String(write.car(car).axles ?? '–'),
    },
    load: { head: words.load, width: 40, cell: (car) => loadOf(write.car(car).loaded) },
  };
}

/** `passed` cars stand ahead of these. */
export const carRows = (write: Writer, cars: CarNumber[], columns: CarColumn[], passed = 0): PlainRow[] =>
  cars.map((car, index) => ({
    cells: columns.map(({ cell }) => cell(car, passed + index + 1)),
    cautions: write.cautions(car),
  }));

/** The usual columns, and one that says where a car comes from. */
export const withRemark = (write: Writer, remarkOn: (car: CarNumber) => string): CarColumn[] => [
  ...Object.values(carColumns(write)),
  { head: '', width: 90, cell: remarkOn },
];

/** One for each block, to travel with it. */
export function blockLists(write: Writer, train: CarNumber[], columns: CarColumn[]): List[] {
  let passed = 0;
  return write.blocks(train).map(({ destination, cars }, index, blocks) => {
    const title = [write.words.block(index + 1, blocks.length, destination), ...write.totals(cars)].join(
      ' · ',
    );
    const rows = carRows(write, cars, columns, passed);
    passed += cars.length;
    return table({ title }, columns, rows);
  });
}

/** A line a block, showing where the train later splits. */
export function finishedTrain(write: Writer, train: CarNumber[]): List {
  const { words } = write;
  const columns: Column[] = [
    { head: words.position, width: 50 },
    { head: words.destination },
    { head: words.wagons, width: 36, align: 'center' },
    wagon(words.firstWagon),
    wagon(words.lastWagon),
    figure(words.length),
    figure(words.mass),
  ];
  let passed = 0;
  const rows = write.blocks(train).map(({ destination, cars }): PlainRow => {
    const from = passed + 1;
    passed += cars.length;
    return {
      cells: [
        from === passed ? String(from) : `${from}–${passed}`,
        destination,
        String(cars.length),
        write.id(cars[0]),
        [write.id(cars[cars.length - 1]), { weight: passed < train.length ? 'bold' : 'normal' }],
        write.length(cars),
        write.mass(cars),
      ],
    };
  });
  return table({ title: words.finishedTrain, hints: [words.finishedHint] }, columns, rows);
}
