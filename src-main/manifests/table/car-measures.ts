/** Reads a car's length and mass, and settles the unit of a column that names none or an unlikely one. */
import { BRAKED_WEIGHT } from '../../../shared/cells/brakes.ts';
import { isPlainMass } from '../../../shared/cells/car-headers.ts';
import { isNorthAmerican, uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import {
  BASE_UNITS,
  CAR_LENGTH,
  CAR_MASS,
  type Dimension,
  FEET_AND_INCHES,
  isUsual,
  type Measure,
  type Unit,
} from '../../../shared/cells/quantity.ts';
import type { Car } from '../../../shared/model/car.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { withCouplers } from '../formats/jmri.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import { type CellReader, once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { isJmriRoster } from './jmri-roster.ts';
import { isOwnExport } from './own-headers.ts';
import { placeOf, type Row } from './sheet.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';
import { amountsOf, bareMedian, fitsFigures, statedUnit } from './units.ts';

/** Numbers without a unit are metres or tonnes if their median lies here. A 36-foot car is as real as a 34-metre one. */
const PLAINLY_METRIC = { length: [6, 36], americanLength: [6, 25], mass: [5, 200] };
/** Few wagons weigh more than this when empty, and none less than that. */
const [HEAVIEST_TARE_T, LIGHTEST_TARE_T] = [45, 8];

export function lengthReader(cells: TableCells, mapping: Mapping<Field>): CellReader<number> {
  const unit = once(() => columnUnit(cells, mapping.lengthM ?? -1, 'length', mapping));
  const read = cells.quantities(mapping.lengthM, CAR_LENGTH, unit);
  const isJmri = isJmriRoster(cells.table);
  return (row) => {
    const metres = checked(cells, row, read(row), CAR_LENGTH);
    return metres && isJmri ? withCouplers(metres, unit()) : metres;
  };
}

export const brakedWeightReader = (
  cells: TableCells,
  column: number,
  mapping: Mapping<Field>,
): CellReader<number> =>
  cells.quantities(
    column,
    BRAKED_WEIGHT,
    once(() => columnUnit(cells, column, 'mass', mapping)),
  );

/** The gross mass is as stated, or else the sum of tare and load. */
export function massReader(
  cells: TableCells,
  mapping: Mapping<Field>,
): (row: Row, loaded?: boolean) => Pick<Car, 'grossT' | 'tareT'> {
  const [stated, tare, load] = [mapping.grossT, mapping.tareT, mapping.loadT].map((column) =>
    cells.quantities(
      column,
      CAR_MASS,
      once(() => columnUnit(cells, column ?? -1, 'mass', mapping)),
    ),
  );
  const isAsExported = isOwnExport(cells.table) && mapping.loadT === undefined;
  const isPart = !isAsExported && statesPart(cells, mapping);
  const [readTare, readLoad] = isPart
    ? mapping.tareT === undefined
      ? [stated, load]
      : [tare, stated]
    : [tare, load];
  const checkSum = sumChecker(cells, mapping);
  const part =
    mapping.grossT === undefined && (mapping.tareT === undefined) !== (mapping.loadT === undefined);
  if (part)
    cells.report.warn(messages.halfMass(cells.table.headings[mapping.tareT ?? mapping.loadT ?? -1].key), {
      sheet: cells.table.sheet.name,
    });

  const sum = (row: Row, empty: number | undefined, loaded?: boolean): number | undefined => {
    if (!empty || isAsExported) return undefined;
    const isBlank =
      mapping.loadT !== undefined && loaded === undefined && textOf(row.cells[mapping.loadT]) === '';
    const carried = readLoad(row) ?? (loaded === false || isBlank ? 0 : undefined);
    return carried === undefined ? undefined : Math.round((empty + carried) * 1e4) / 1e4;
  };
  return (row, loaded) => {
    checkSum?.(row);
    const tareT = readTare(row) || undefined;
    const gross = (!isPart && stated(row)) || sum(row, tareT, loaded);
    return { grossT: checked(cells, row, gross, CAR_MASS), tareT };
  };
}

/** A figure as written, in tonnes where the header names kilograms, to compare it with its neighbours. */
function figureOf({ headings }: Table, row: Row, column: number): number | undefined {
  const figure = bareMedian(amountsOf([row], column));
  return figure && headings[column].unit === 'kg' ? figure / 1000 : figure;
}

/** Beside a column of loads, a plain `Weight` may be that of the empty wagon, and beside a tare that of the load. */
function statesPart({ table, report }: TableCells, { grossT, tareT, loadT }: Mapping<Field>): boolean {
  const other = tareT ?? loadT;
  if (grossT === undefined || other === undefined || (tareT !== undefined && loadT !== undefined))
    return false;
  const isPlain = isPlainMass(table.headings[grossT].header);
  const pairs = sampleRows(table)
    .map((row) => [grossT, other].map((column) => figureOf(table, row, column) ?? 0))
    .filter(([weight, part]) => weight > 0 && part > 0 && part < weight * 100);
  // Lists round each figure.
  const isTooLight = pairs.some(([weight, part]) => weight - part < (other === loadT ? LIGHTEST_TARE_T : -1));
  const mayBeTare = other === loadT && isPlain && pairs.every(([weight]) => weight <= HEAVIEST_TARE_T);
  if (pairs.length === 0 || !(isTooLight || mayBeTare)) return false;
  const asking = {
    assume: isTooLight && isPlain ? 'part' : 'gross',
    place: { sheet: table.sheet.name },
    confirm: true,
  };
  return (
    report.ask(questions.partMass(table.headings[grossT].key, table.headings[other].key), asking) === 'part'
  );
}

function sumChecker(
  { table, report }: TableCells,
  mapping: Mapping<Field>,
): ((row: Row) => void) | undefined {
  const columns = [mapping.grossT, mapping.tareT, mapping.loadT].filter((column) => column !== undefined);
  if (columns.length < 3) return undefined;
  return (row) => {
    const [gross, tare, load] = columns.map((column) => figureOf(table, row, column));
    // Lists round each figure, and a sum that is out by a thousand has another unit.
    const ratio = gross && tare && load && Math.abs(tare + load - gross) > 1.5 ? (tare + load) / gross : 1;
    if (Math.abs(ratio - 1) < 0.02 || ratio > 100 || ratio < 0.01) return;
    const [whole, empty, carried] = columns.map((column) => textOf(row.cells[column]));
    report.warn(messages.massesDiffer(whole, empty, carried), placeOf(table.sheet, row));
  };
}

function checked(
  { table, report }: TableCells,
  row: Row,
  value: number | undefined,
  measure: Measure,
): number | undefined {
  if (value && !isUsual(value, measure))
    report.warn(messages.unusual(value, BASE_UNITS[measure.dimension]), placeOf(table.sheet, row));
  // Lists write 0 for what nobody has measured.
  return value || undefined;
}

function columnUnit(
  { table, report }: TableCells,
  column: number,
  dimension: Dimension,
  mapping: Mapping<Field>,
): Unit | undefined {
  const sample = sampleRows(table);
  const amounts = amountsOf(sample, column);
  const { key, unit } = table.headings[column];
  const named = unit ?? statedUnit(table, dimension) ?? amounts.find(({ unit }) => unit === 'ton')?.unit;
  const median = bareMedian(amounts) ?? NaN;
  const ask = (assume: string, isPlain: boolean): Unit | undefined => {
    const fits = fitsFigures(
      median,
      dimension === 'length' ? CAR_LENGTH : CAR_MASS,
      isPlain ? assume : undefined,
    );
    const bearsOut = (unit: string): boolean => fits(unit) && !isUnlikely(median, unit);
    const asking = {
      assume,
      quietly: isPlain,
      confirm: !isPlain,
      bearsOut,
      place: { sheet: table.sheet.name },
    };
    const answer = report.ask(questions.unit(dimension, key), asking);
    if (answer !== assume && isUnlikely(median, answer))
      report.warn(messages.inColumn(key, messages.unusual(median, answer ?? '')), asking.place);
    return answer === 'unknown' ? undefined : (answer as Unit | undefined);
  };
  if (named && named !== 'ton')
    return isUnlikely(median, named) && !isOwnExport(table) ? ask(named, false) : named;
  if (dimension === 'length' && valuesOf(sample, column).some((value) => FEET_AND_INCHES.test(value)))
    return ask('ft', false);

  const ids = valuesOf(sample, mapping.id ?? -1);
  const lengthUnit =
    table.headings[mapping.lengthM ?? -1]?.unit ??
    statedUnit(table, 'length') ??
    amountsOf(sample, mapping.lengthM ?? -1).at(0)?.unit;
  const isAmerican = mapping.mark !== undefined || lengthUnit === 'ft' || ids.every(isNorthAmerican);
  const [least, most] = PLAINLY_METRIC[dimension === 'length' && isAmerican ? 'americanLength' : dimension];
  const metric = BASE_UNITS[dimension];
  const othersDiffer = amounts.some(({ unit }) => unit && unit !== metric && unit !== 'ton');
  const fits = !(median < least || median > most) && !othersDiffer && !(dimension === 'mass' && isAmerican);
  if (named !== 'ton') return ask(fits ? metric : 'unknown', fits);
  const isEuropean = lengthUnit === 'm' || ids.some(uicDigits);
  return ask(fits ? metric : 'short-ton', fits && isEuropean);
}

/** Feet under a header that says metres, or the other way round. */
const isUnlikely = (median: number, unit?: string): boolean =>
  (unit === 'm' && (median >= 40 || median < 5) && median <= CAR_LENGTH.most) ||
  (unit === 'ft' && median < 20);
