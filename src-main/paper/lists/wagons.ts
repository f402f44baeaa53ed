/** Lists of a finished train, from the front. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { dangerCaution } from '../../../shared/orders/cautions.ts';
import type { List } from '../layout/flow.ts';
import { type Column, type PlainRow, table } from '../layout/table.ts';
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

/** One for each block, to travel with it. `remarkOn` says where a car comes from. */
export function blockLists(write: Writer, train: CarNumber[], remarkOn: (car: CarNumber) => string): List[] {
  const { words } = write;
  const columns: Column[] = [
    position(words.position),
    wagon(words.wagonNumber),
    { head: words.destination },
    figure(words.length),
    figure(words.mass),
    { head: words.axles, width: 36, align: 'center' },
    { head: words.load, width: 40 },
    { head: '', width: 90 },
  ];
  let passed = 0;
  function rowOf(car: CarNumber): PlainRow {
    const { destination, station = destination, axles = '–', loaded } = write.car(car);
    const load = loaded === undefined ? '–' : loaded ? words.loaded : words.empty;
    return {
      cells: [
        String(++passed),
        [write.id(car), { weight: 'bold' }],
        station,
        write.length([car]),
        write.mass([car]),
        String(axles),
        load,
        remarkOn(car),
      ],
      cautions: write.cautions(car),
    };
  }
  return write.blocks(train).map(({ destination, cars }, index, blocks) => {
    const title = words.block(index + 1, blocks.length, destination);
    return table({ title: [title, ...write.totals(cars)].join(' · ') }, columns, cars.map(rowOf));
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
