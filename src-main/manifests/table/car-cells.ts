/** Reads a row of a wagon list into a car. */
import { carId, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import {
  bansRolling,
  dangerLabelsOf,
  isDangerLabel,
  isDitto,
  isPlaceholder,
  isSpreadsheetError,
  loadedOrNot,
  restrictionOf,
  restrictionWords,
  unNumbersOf,
  yesOrNo,
} from '../../../shared/cells/words.ts';
import { type Car, isUicNumber } from '../../../shared/model/car.ts';
import type { Field } from '../../../shared/model/reading.ts';
import type { Text } from '../../../shared/model/text.ts';
import { withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { measureReader } from './car-measures.ts';
import { type CellContext, once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { placeOf, type Row } from './sheet.ts';
import { valuesOf } from './tables.ts';

const LONGEST_EXACT_NUMBER = 15;

export function carReader(
  cells: TableCells,
  mapping: Mapping<Field>,
  verbatim: boolean,
): (row: Row) => Car | undefined {
  const asWritten = (text: string, { cell }: CellContext): string => (verbatim ? String(cell).trim() : text);
  const headerOf = (column = -1): string => cells.table.headings[column].header;
  const isGermanLoad = once(() =>
    meansLeer(headerOf(mapping.loaded), valuesOf(cells.table.rows, mapping.loaded ?? -1)),
  );
  let above: string | undefined;

  const read = {
    id: cells.reader(mapping.id, (text, context) => readId(asWritten(text, context), context)),
    mark: cells.reader(mapping.mark, (text) => text),
    destination: cells.reader(mapping.destination, (text, context) => {
      if (verbatim) return exportedDestination(text, context);
      if (isSpreadsheetError(text)) return void context.warn(messages.leftOut(text));
      return isDitto(text) ? above : text;
    }),
    lengthM: measureReader(cells, mapping, 'lengthM'),
    grossT: measureReader(cells, mapping, 'grossT'),
    axles: cells.reader(mapping.axles, (text) => readCount(text) || undefined),
    loaded: cells.flags(mapping.loaded, (text) =>
      isGermanLoad() && /^l$/i.test(text) ? 'no' : loadedOrNot(text),
    ),
    restrictions: cells.reader(mapping.restrictions, (text, { warn }) => {
      // A column such as `Do not hump` is ticked.
      const header = headerOf(mapping.restrictions);
      return restrictionsIn(
        restrictionWords(yesOrNo(text) === 'yes' && restrictionOf(header) ? header : text),
        warn,
      );
    }),
    group: cells.reader(mapping.group, asWritten),
    dangerLabels: cells.reader(mapping.dangerLabels, (text, context) => {
      const labels = dangerLabelsOf(asWritten(text, context));
      for (const label of labels) if (!isDangerLabel(label)) context.warn(messages.unknownLabel(label));
      return verbatim ? labels : [...new Set(labels)];
    }),
    unNumbers: cells.reader(mapping.unNumbers, (text, context) => unNumbersOf(asWritten(text, context))),
    remark: cells.reader(mapping.remark, (text) => text),
  };

  return (row) => {
    const id = read.id(row);
    if (id === undefined) return undefined;
    const mark = read.mark(row) ?? '';
    const { restrictions, others = [] } = read.restrictions(row) ?? {};
    const remark = verbatim ? String(row.cells[mapping.remark ?? -1] ?? '') : read.remark(row);
    above = read.destination(row);
    const car = withoutBlanks({
      // A UIC number is whole without its keeper's mark.
      id: isUicNumber(id) || id.startsWith(mark) ? id : mark + id,
      destination: above,
      lengthM: read.lengthM(row),
      grossT: read.grossT(row),
      axles: read.axles(row),
      loaded: read.loaded(row),
      restrictions,
      group: read.group(row),
      dangerLabels: read.dangerLabels(row),
      unNumbers: read.unNumbers(row),
      remark: [remark, ...others].filter(Boolean).join('; '),
    });
    if (!verbatim)
      for (const cause of unkeptRestrictions(car)) cells.report.warn(cause, placeOf(cells.table.sheet, row));
    return car;
  };
}

/** Plans keep only the `restrictions`, so one that stands elsewhere must not go unnoticed. */
function unkeptRestrictions({ restrictions = [], dangerLabels = [], remark = '' }: Car): Text[] {
  const isHeldBack = restrictions.includes('no-hump') || restrictions.includes('set-down');
  if (isHeldBack) return [];
  // RID's shunting label 15 forbids loose shunting.
  const found = [bansRolling(remark) && remark, dangerLabels.includes('15') && 'RID 15'];
  return found.filter((words) => words !== false).map(messages.unkeptRestriction);
}

/** An export comes back as it was, but destinations are often filled into one by hand or by formula. */
function exportedDestination(text: string, { cell, warn }: CellContext): string {
  if (isDitto(text) || isPlaceholder(text) || isSpreadsheetError(text)) warn(messages.takenLiterally(text));
  return String(cell).trim();
}

/** L is for loaded beside E, but for leer beside B. */
function meansLeer(header: string, values: string[]): boolean {
  const has = (word: RegExp): boolean => values.some((value) => word.test(value));
  return !has(/^(e|leer)$/i) && (has(/^(b|bel\.?|beladen)$/i) || /leer|beladen|^l\/b$/i.test(header));
}

function readId(text: string, { cell }: CellContext): string {
  if (isSpreadsheetError(text)) refuse(messages.notA(text, 'id'));
  if (uicNumbersIn(text) > 1) refuse(messages.severalCars(text));
  if (typeof cell === 'number' && Math.abs(cell) >= 10 ** LONGEST_EXACT_NUMBER)
    refuse(messages.rounded(text));
  return carId(text);
}

export const readCount = (text: string): number => wholeNumber(text) ?? refuse(messages.notA(text, 'count'));

/** The restrictions that plans keep, and the `others`, which belong in the remark so that the crew sees them. */
export function restrictionsIn(
  words: string[],
  warn: CellContext['warn'],
): Pick<Car, 'restrictions'> & { others: string[] } {
  const others = words.filter((word) => !restrictionOf(word));
  for (const word of others) warn(messages.unknownRestriction(word));
  return { restrictions: [...new Set(words.flatMap((word) => restrictionOf(word) ?? []))], others };
}
