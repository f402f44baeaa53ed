/** Tells the cars in a table from the titles, totals and notes among them. */
import { CAR_HEADERS } from '../../../shared/cells/car-headers.ts';
import { uicDigits, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { plainWords } from '../../../shared/cells/words.ts';
import type { Field } from '../../../shared/model/reading.ts';
import type { Title } from '../draft.ts';
import { namesEngine } from '../engines.ts';
import type { CarMapping } from './car-columns.ts';
import { once } from './cells.ts';
import { saysEmpty } from './rail-names.ts';
import { shapeOf, usualShape } from './shapes.ts';
import { filledCells, type Row } from './sheet.ts';
import { type Table, valuesOf } from './tables.ts';
import { startsAsTitle, titleOf, withoutPageNumber } from './titles.ts';
import { subtotalOf, TOTAL } from './totals.ts';

export type RowKind =
  | 'car'
  | 'total'
  /** It names a rail, and no car on it. */
  | 'empty-rail'
  /** A page number, or the unused line of a form. */
  | 'furniture'
  /** Not a car, as far as can be told. */
  | 'note'
  /** A car, it seems, but not in the columns. */
  | 'stray';

const CAR_COUNT = /^\d+ (wagons?|wagen|cars?)$/i;
const LABEL =
  /^(date|datum|stand|arrival|ankunft|arrivée|departure|abfahrt|départ|printed|created|checked|signed|signature|gedruckt|erstellt|geprüft|unterschrift|établi|driver|conductor|prepared|clerk|lokführer|zugführer|wagenmeister|count|number of|wagons|cars)(?!\p{L})\D*$|^\p{L}{4}[^:]*: \D/iu;

const END_OF_LIST = /^[*= -]*(end of (the )?(list|report|train|consist)|ende der liste|listenende)[*= .-]*$/i;
/** The boxes at the foot of a printed form, which concern the driver or say who made it. */
const FORM_FOOTER =
  /^(brems(stellung|art)|(mindest|vorhandene? |fehlende? )brems\w+|aufgestellt|ausgefertigt|unterschrift|signature|brake (position|setting|percentage)|regime de freinage|(prepared|generated|printed|created|checked|signed) (by|on|at)|(erstellt|gedruckt|gepruft) (von|am|durch))\b/;

const isCount = (text: string): boolean => /^(\d{1,5}( \p{L}+)?)?$/u.test(text);

const isName = (text: string): boolean => /^\p{L}/u.test(text);

export class RowKinds {
  readonly #mapping: CarMapping;
  readonly #usualShape: string | undefined;
  readonly #lastWithId: number;
  readonly #lastUsual: number;
  /** Lines above the first header, which a printout repeats on each page. */
  readonly #pageHeads: Set<string>;
  /** Below the last usual car, the first row that follows an empty one or is a form's. */
  readonly #footerStart: number;
  /** Of the rows that are cars beyond doubt. */
  readonly #destinations: () => Set<string>;
  readonly #goesToNames = once(() => [...this.#destinations()].every(isName));

  constructor(table: Table, mapping: CarMapping) {
    this.#mapping = mapping;
    this.#usualShape = usualShape(table, mapping.id);
    const hasUsualId = (row: Row): boolean => this.#isUsual(this.#text(row, 'id'));
    this.#lastWithId = table.rows.findLast((row) => this.#text(row, 'id') !== '')?.number ?? 0;
    this.#lastUsual = table.rows.findLast(hasUsualId)?.number ?? 0;
    this.#pageHeads = new Set(table.above.map(withoutPageNumber));
    const isSetOff = (row: Row, index: number): boolean =>
      row.number > this.#lastUsual &&
      (row.number > (table.rows[index - 1]?.number ?? Infinity) + 1 ||
        FORM_FOOTER.test(plainWords(filledCells(row)[0] ?? '')));
    this.#footerStart = table.rows.find(isSetOff)?.number ?? Infinity;
    this.#destinations = once(
      () => new Set(valuesOf(table.rows.filter(hasUsualId), mapping.destination ?? -1)),
    );
  }

  /** A title names the train of the rows below it. */
  of(row: Row, isAboveHeader: boolean): RowKind | Title {
    const id = this.#text(row, 'id');
    if (uicDigits(id)) return 'car';
    const cells = filledCells(row);
    if (saysEmpty(row)) return 'furniture';
    if (this.#isEmptyRail(row)) return 'empty-rail';
    const total = this.#asTotal(row, id, cells[0]);
    if (total) return total;
    // `Track 2` has the shape of `PV 318`, but a wagon's mark has at most four letters, and those are capitals.
    if (this.#isUsual(id) && (cells.length > 1 || !/^\p{L}{5}|^\p{L}\p{Ll}/u.test(id))) return 'car';
    const title = this.#title(row, id, cells, isAboveHeader);
    if (title) return title;
    if (this.#isUsual(id)) return 'car';
    if (
      withoutPageNumber(row) === '' ||
      END_OF_LIST.test(cells.join(' ')) ||
      this.#pageHeads.has(withoutPageNumber(row))
    )
      return 'furniture';
    if (row.number > this.#lastUsual && FORM_FOOTER.test(plainWords(cells[0]))) return 'furniture';
    const kind = id === '' ? this.#withoutId(row, cells) : this.#withOddId(row, id, cells);
    // Where a wagon's mark and number start a line, it has slipped out of the columns.
    const isAmerican =
      this.#usualShape !== 'UIC' &&
      /^(\d{1,3} )?(?!UN|NA)[A-Z]{2,4} ?\d{2,6} \p{L}/u.test(cells.join(' ')) &&
      !isAboveHeader;
    return kind === 'note' && (isAmerican || cells.some(uicNumbersIn)) ? 'stray' : kind;
  }

  #text(row: Row, field: Field): string {
    return textOf(row.cells[this.#mapping[field] ?? -1]);
  }

  #isEmptyRail(row: Row): boolean {
    return (
      /^\S{1,8}$/.test(this.#text(row, 'rail')) &&
      !TOTAL.test(this.#text(row, 'rail')) &&
      saysEmpty(row, this.#mapping.rail)
    );
  }

  #isUsual(id: string): boolean {
    return id !== '' && shapeOf(id) === this.#usualShape;
  }

  #asTotal(row: Row, id: string, first: string): 'total' | 'note' | undefined {
    const destination = this.#text(row, 'destination');
    const isSubtotal = (text: string): boolean => {
      const subject = subtotalOf(text);
      return subject !== undefined && this.#destinations().has(subject);
    };

    if (CAR_COUNT.test(id) && destination === '') return 'total';
    // SUM 1234 is a car among others with such marks.
    if (TOTAL.test(id) && /\d/.test(id) && this.#isUsual(id)) return undefined;
    if (TOTAL.test(id))
      return /^[:.]?$/.test(id.replace(TOTAL, '')) || isCount(destination) ? 'total' : undefined;
    if (isSubtotal(id)) return 'total';
    // A refinery may be called Total, too.
    if (TOTAL.test(destination) || isSubtotal(destination)) {
      if (id === '') return 'total';
      const couldCount = isCount(id) && !id.startsWith('0') && this.#text(row, 'position') === '';
      return couldCount && !this.#isUsual(id) ? 'note' : undefined;
    }
    if (!TOTAL.test(first) || !isCount(id) || !isCount(destination)) return undefined;
    // So may a customer, and where cars have short numbers, theirs looks like a count.
    return this.#isUsual(id) ? 'note' : 'total';
  }

  /** Right above a header, more lines are titles than in the midst of cars, where a note may name any train. */
  #title(row: Row, id: string, cells: string[], isAboveHeader: boolean): Title | undefined {
    if (this.#mapping.train !== undefined) return undefined;
    // Zug is a town, too.
    const couldBeCar = cells.length > 2 || /^\p{L}+$/u.test(this.#text(row, 'destination'));
    if (id !== '' && id !== cells[0] && couldBeCar) return undefined;
    return (isAboveHeader && cells.length === 1) || startsAsTitle(cells[0]) ? titleOf(row) : undefined;
  }

  #withoutId(row: Row, cells: string[]): RowKind {
    if (cells.length === 1 && cautionsIn(cells[0]).length > 0) return 'note';
    const printed = [this.#text(row, 'position'), this.#text(row, 'train'), '0'];
    if (cells.every((cell) => printed.includes(cell) && !/\p{Ll}{3}/u.test(cell))) return 'furniture';
    if (this.#text(row, 'destination') !== '') return 'car';
    return cells.length === 1 || row.number > this.#lastWithId || cells.some(namesEngine) ? 'note' : 'car';
  }

  #withOddId(row: Row, id: string, cells: string[]): RowKind {
    if (cells.length === 1 && this.#isUsual(id.split(/[;,|]/)[0])) return 'stray';
    if (id.endsWith(':') || id.startsWith('#') || LABEL.test(id)) return 'note';
    if (cells.length === 1 && /\p{Ll}{3}|\p{L}{3} \p{L}{3}/u.test(id)) return 'note';
    const isAmongNumbers = /9|UIC/.test(this.#usualShape ?? '');
    if (
      isAmongNumbers &&
      row.number >= this.#footerStart &&
      /\p{Ll}{4}/u.test(id) &&
      !namesEngine(id) &&
      !this.#destinations().has(this.#text(row, 'destination'))
    )
      return 'note';
    if (!isAmongNumbers || /\d/.test(id)) return 'car';
    return CAR_HEADERS.countHeaders([id]) > 0 || this.#isFooter(row) ? 'note' : 'car';
  }

  /** For a row with a word where the others have a number: below the last of those, and going nowhere. */
  #isFooter(row: Row): boolean {
    const destination = this.#text(row, 'destination');
    return (
      row.number > this.#lastUsual &&
      this.#mapping.destination !== undefined &&
      this.#text(row, 'position') === '' &&
      (destination === '' || (!isName(destination) && this.#goesToNames()))
    );
  }
}
