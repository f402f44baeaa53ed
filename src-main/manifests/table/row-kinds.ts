/** Tells the cars in a table from the titles, totals and notes among them. */
import { holdsUicNumber, uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import type { Field } from '../../../shared/model/reading.ts';
import type { Mapping } from './columns.ts';
import { commonest, filledCells, type Row } from './sheet.ts';
import { sampleRows, type Table, TOTAL, valuesOf } from './tables.ts';

export type RowKind =
  | { kind: 'car' }
  /** It names the train of the rows below. */
  | { kind: 'title'; train: string }
  /** A total, a page number or the unused line of a form. */
  | { kind: 'furniture' }
  /** Not a car, as far as can be told. */
  | { kind: 'note' }
  /** A car, it seems, but not in the columns. */
  | { kind: 'stray' };

const LIST = String.raw`(?:(?:wagon|car|switch) ?list|wagenliste|manifest|consist|relevé|liste des wagons)`;
const TRAIN = String.raw`(?:(?:freight |inbound |güter|eingangs)?(?:train|zug))`;
const NUMBER_WORD = String.raw`(?:[ -]?(?:number|nummer|numéro|name|no|nr|n°|id|#)(?!\p{L}))?`;
const NUMBERED_TITLE = new RegExp(
  String.raw`(?<!\p{L})(?:${TRAIN}|${LIST})${NUMBER_WORD}[.:#= ]*(?!(?:vom|am|of|on|du|for|für) )((?:\p{L}{1,4}[ -]?)?\d+\p{L}?(?:-\p{L}+)?)(?![\p{L}\d]|[./:-]\d)`,
  'iu',
);
const NAMED_TITLE = new RegExp(String.raw`^[# ]*${TRAIN}${NUMBER_WORD}[:=] ?(.{1,60})$`, 'iu');
const WORD_TITLE = /^(?:Train|Zug) (\p{Lu}\p{L}*)$/u;
const STARTS_AS_TITLE = new RegExp(String.raw`^[# ]*(?:${TRAIN}|${LIST})`, 'iu');
const PAGE = /^-? ?(page|seite|blatt) \d+(( of | von | sur | ?\/ ?)\d+)? ?-?$/i;
const CAR_COUNT = /^\d+ (wagons?|wagen|cars?)$/i;
const LABEL =
  /^(date|datum|stand|arrival|ankunft|arrivée|departure|abfahrt|départ|printed|created|gedruckt|erstellt|signature|unterschrift|count|number of|wagons|cars)(?!\p{L})\D*$/iu;

/** The train that a line such as `Wagenliste Zug 44871 vom 09.03.2026` names. */
export function trainInTitle(row: Row): string | undefined {
  const text = filledCells(row).join(' ').slice(0, 300);
  const numbered = NUMBERED_TITLE.exec(text)?.[1].replace(/^(zug|train) ?/i, '');
  return numbered ?? NAMED_TITLE.exec(text)?.[1] ?? WORD_TITLE.exec(text)?.[1];
}

/** `GATX 1234` and `UTLX 99` have one shape. */
const shapeOf = (id: string): string =>
  uicDigits(id) ? 'UIC' : id.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

export function rowClassifier(
  table: Table,
  mapping: Mapping<Field> & { id: number },
): (row: Row, next?: Row) => RowKind {
  const usualShape = commonest(valuesOf(sampleRows(table), mapping.id).map(shapeOf));
  const textAt = (row: Row, field: Field): string => textOf(row.cells[mapping[field] ?? -1]);
  const lastWithId = table.rows.findLast((row) => textAt(row, 'id') !== '')?.number ?? 0;

  const isTotal = (id: string, destination: string, first: string): boolean => {
    const isCount = (text: string): boolean => /^(\d{1,5}( \p{L}+)?)?$/u.test(text);
    if (CAR_COUNT.test(id) && destination === '') return true;
    // SUM 1234 is a car among others with such marks.
    if (TOTAL.test(id) && /\d/.test(id) && shapeOf(id) === usualShape) return false;
    if (TOTAL.test(id)) return id.replace(TOTAL, '').replace(/[:.]/, '') === '' || isCount(destination);
    // A refinery may be called Total, too.
    if (TOTAL.test(destination)) return id === '' || (isCount(id) && shapeOf(id) !== usualShape);
    return TOTAL.test(first) && isCount(id) && isCount(destination);
  };

  const withoutId = (row: Row, cells: string[]): RowKind['kind'] => {
    const isUnused = cells.every(
      (cell) =>
        [textAt(row, 'position'), textAt(row, 'train'), '0'].includes(cell) && !/\p{Ll}{3}/u.test(cell),
    );
    if (isUnused) return 'furniture';
    if (textAt(row, 'destination') !== '') return 'car';
    return cells.length === 1 || row.number > lastWithId ? 'note' : 'car';
  };

  const withOddId = (id: string, cells: string[]): RowKind['kind'] => {
    const isLabel = id.endsWith(':') || id.startsWith('#') || LABEL.test(id);
    if (cells.length > 1) return isLabel ? 'note' : 'car';
    if (/[;,|]/.test(id) && shapeOf(id.split(/[;,|]/)[0]) === usualShape) return 'stray';
    return isLabel || /\p{Ll}{3}|\p{L}{3} \p{L}{3}/u.test(id) ? 'note' : 'car';
  };

  /** Right above a header, more lines are titles than in the midst of cars, where a note may name any train. */
  const titleIn = (row: Row, id: string, cells: string[], isAboveHeader: boolean): string | undefined => {
    // Zug is a town, too.
    const goesThere = id !== '' && id !== cells[0] && /^\p{L}+$/u.test(textAt(row, 'destination'));
    if (mapping.train !== undefined || goesThere || (id !== '' && id !== cells[0] && cells.length > 2))
      return undefined;
    return (isAboveHeader && cells.length === 1) || STARTS_AS_TITLE.test(cells[0])
      ? trainInTitle(row)
      : undefined;
  };

  return (row, next) => {
    const id = textAt(row, 'id');
    if (uicDigits(id)) return { kind: 'car' };
    const cells = filledCells(row);
    if (isTotal(id, textAt(row, 'destination'), cells[0] ?? '')) return { kind: 'furniture' };
    if (id !== '' && shapeOf(id) === usualShape) return { kind: 'car' };

    const train = titleIn(row, id, cells, !next || table.pageStarts.has(next));
    if (train) return { kind: 'title', train };
    if (PAGE.test(cells.join(' '))) return { kind: 'furniture' };
    const kind = id === '' ? withoutId(row, cells) : withOddId(id, cells);
    return { kind: kind === 'note' && cells.some(holdsUicNumber) ? 'stray' : kind } as RowKind;
  };
}
