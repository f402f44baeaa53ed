/** Reads a row's restrictions and dangerous goods: from their own columns, and from wherever else they were written. */
import { type Caution, cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import {
  dangerLabelsOf,
  enteredLabelsOf,
  restrictionOf,
  restrictionWords,
  unNumbersOf,
  yesOrNo,
} from '../../../shared/cells/words.ts';
import type { Car } from '../../../shared/model/car.ts';
import { addTo } from '../../../shared/model/cautions.ts';
import { unNumbersIn } from '../../../shared/model/danger.ts';
import { labelsOfUnNumber } from '../../../shared/model/un-numbers.ts';
import { addRemark, heed } from '../cautions.ts';
import type { Entry } from '../draft.ts';
import { addMarks } from '../formats/jmri.ts';
import { asRemark, RESTRICTION_CODES } from '../formats/taf-codes.ts';
import { messages } from '../messages.ts';
import { type CarColumns, columnsOf, unreadColumns } from './car-columns.ts';
import type { CellContext, TableCells } from './cells.ts';
import { markColumns, marksOf } from './jmri-roster.ts';
import { placeOf, type Row } from './sheet.ts';
import { meant } from './ticks.ts';

const PACKING_GROUP = /^((PG|VG) ?)?I{1,3}$/;

/** A car may take several rows, so this adds to what it has. */
export function cautionReader(
  cells: TableCells,
  columns: CarColumns,
  verbatim: boolean,
): (entry: Entry, row: Row) => void {
  const { table, report } = cells;
  const { mapping, ignored } = columns;
  const listReader = (field: 'dangerLabels' | 'unNumbers', read: (text: string) => string[]) => {
    const readers = columnsOf(columns, field).map((column) =>
      cells.reader(column, (text, { cell }) => read(verbatim ? String(cell).trim() : text)),
    );
    return (row: Row): string[] => readers.flatMap((reader) => reader(row) ?? []);
  };
  const readLabels = listReader('dangerLabels', verbatim ? enteredLabelsOf : dangerLabelsOf);
  const givesClasses = columnsOf(columns, 'dangerLabels').every((column) =>
    /[ck]lass/i.test(table.headings[column].header),
  );
  const readNumbers = listReader('unNumbers', unNumbersOf);
  const restrictionReaders = columnsOf(columns, 'restrictions').map((column) =>
    cells.reader(column, (text, { warn }) => ({
      words: restrictionWords(meant(table.headings[column].header, text) || text),
      warn,
    })),
  );
  const readRemark = cells.reader(mapping.remark, (text) => text);
  const marks = markColumns(table);
  // A class may hold a caution too.
  const unread = [...unreadColumns(table, columns), ...(verbatim ? [] : columnsOf(columns, 'type'))]
    .filter((column) => !marks.includes(column))
    .map((column) => ({
      column,
      read: cells.reader(column, (text) => meant(table.headings[column].header, text)),
    }));

  return ({ car }, row) => {
    const here = { car, place: placeOf(table.sheet, row) };
    const loose: string[] = [];
    for (const read of restrictionReaders) {
      const found = read(row);
      if (found) loose.push(...addRestrictions(car, found.words, found.warn));
    }
    const [labels, numbers] = [readLabels(row), readNumbers(row)];
    // Of goods that the model does not know, a class must not pass for all the labels.
    const isClass =
      givesClasses &&
      labels.length === 1 &&
      /^\d/.test(labels[0]) &&
      numbers.some((number) => labelsOfUnNumber(number).length === 0);
    addGoods(car, isClass ? [`Class ${labels[0]}`] : labels, numbers, verbatim);
    if (row.comment) addRemark(car, row.comment);
    if (marks.length > 0) addMarks(car, marksOf(table, row, marks));

    heed(here, { text: readRemark(row) ?? '', isSettled: verbatim }, report);
    for (const text of [...loose, row.comment ?? '']) heed(here, { text }, report);
    for (const { column, read } of unread)
      heed(here, { text: read(row) ?? '', isSettled: ignored.has(column) }, report);
    if (verbatim) return;
    heed(here, { text: /\d\W{1,9}(\p{L}.*)/u.exec(textOf(row.cells[mapping.id]))?.[1] ?? '' }, report);
    if (car.destination) heed(here, { text: car.destination, cautions: besideName(car.destination) }, report);
  };
}

/** A place may be named after what is made or mended there, so vaguer words count only behind its name. */
function besideName(destination: string): Caution[] {
  const all = cautionsIn(destination);
  if (all.length === 0) return all;
  const behind = cautionsIn(/(?:[(,;/]| - )(.*)/.exec(destination)?.[1] ?? '').map(({ kind }) => kind);
  return all.filter((caution) =>
    caution.kind === 'danger' && caution.unNumbers.length > 0
      ? true
      : [...behind, 'caution', 'defect', 'hold'].includes(caution.kind),
  );
}

/** Gives the words that are no restriction by name but may mean one. The crew sees all others in the remark. */
function addRestrictions(car: Car, words: string[], warn: CellContext['warn']): string[] {
  addTo(
    car,
    'restrictions',
    words.flatMap((word) => restrictionOf(word) ?? []),
  );
  return words.filter((word) => {
    if (restrictionOf(word)) return false;
    const coded = RESTRICTION_CODES.get(word.padStart(2, '0'));
    addRemark(car, coded ? asRemark(word, coded) : word);
    if (cautionsIn(word).length > 0) return true;
    warn(coded ? messages.codeInRemark(word, coded) : messages.unknownRestriction(word));
    return false;
  });
}

function addGoods(car: Car, labels: string[], numbers: string[], verbatim: boolean): void {
  if (labels.length + numbers.length === 0) return;
  if (verbatim) {
    if (labels.length > 0) car.dangerLabels = labels;
    if (numbers.length > 0) car.unNumbers = numbers;
    return;
  }
  // One column may hold both, and under `Hazmat` a tick says only that there is something.
  const numberIn = (label: string): string[] => (/^\d{4}$/.test(label) ? [label] : unNumbersIn(label));
  const isTick = (label: string): boolean => !/\d/.test(label) && yesOrNo(label) === 'yes';
  const isPlate = (label: string, index: number): boolean =>
    /^X?\d{2,3}$/.test(label) && /^\d{4}$/.test(labels[index + 1] ?? '');
  addTo(car, 'unNumbers', [...numbers, ...labels.flatMap(numberIn)]);
  addTo(
    car,
    'dangerLabels',
    labels.filter(
      (label, index) =>
        !isTick(label) &&
        !PACKING_GROUP.test(label) &&
        !isPlate(label, index) &&
        numberIn(label).length === 0,
    ),
  );
  if (!car.dangerLabels && !car.unNumbers) addTo(car, 'dangerLabels', labels);
}
