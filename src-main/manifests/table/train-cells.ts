/** Reads what a row of a wagon list says about its train. */
import { unformatted } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { endOfTrain, namesOf } from '../../../shared/cells/words.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { type Title, type TrainDetails, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { isJmriRoster } from './jmri-roster.ts';
import { placeOf, type Row } from './sheet.ts';
import { valuesOf } from './tables.ts';
import { timesReader } from './train-times.ts';

export function detailsReader(
  cells: TableCells,
  mapping: Mapping<Field>,
): (row: Row, title?: Title) => TrainDetails {
  const { arrival, sortFrom, coupledBy, humpEnd: end, orderFront, orderRear } = mapping;
  const hasColumns = (arrival ?? sortFrom ?? coupledBy ?? end ?? orderFront ?? orderRear) !== undefined;
  const readTimes = timesReader(cells, [arrival, sortFrom, coupledBy]);
  const humpEnd = cells.reader(end, (text) => endOfTrain(text) ?? refuse(messages.notA(text, 'end')));
  const pinned = [orderFront, orderRear].map((column) =>
    cells.reader(column, (_, { cell }) => namesOf(String(cell).trim())),
  );
  return (row, title) => {
    if (!hasColumns && !title?.arrival) return {};
    const [arrival, sortFrom, coupledBy] = readTimes(row, title);
    const [front, rear] = pinned.map((read) => read(row));
    const order = (front ?? rear) && { front: front ?? [], rear: rear ?? [] };
    return withoutBlanks({ humpEnd: humpEnd(row), order, arrival, sortFrom, coupledBy });
  };
}

/** A train is often named in its first row alone. */
export function nameReader(
  cells: TableCells,
  column: number | undefined,
  rows: Row[],
  isOwn: boolean,
): (row: Row) => string | undefined {
  const { table, report } = cells;
  const read = cells.reader(column, (text, { cell }) => (isOwn ? String(cell).trim() : unformatted(text)));
  const names = valuesOf(rows, column ?? -1);
  if (names.length === 0) return read;
  const isNamedOnce = read(rows[0]) !== undefined && new Set(names).size === names.length;
  const isRoster = isJmriRoster(table) || read(rows[0]) === undefined;
  const assume = isRoster ? 'apart' : isNamedOnce ? 'above' : undefined;

  let above: string | undefined;
  return (row) => {
    const name = read(row);
    if (name !== undefined) return (above = name);
    return report.ask(questions.unnamedTrain, { assume, place: placeOf(table.sheet, row) }) === 'above'
      ? above
      : undefined;
  };
}
