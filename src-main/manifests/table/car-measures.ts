/** Reads a car's length and mass, and settles the unit of a column that names none. */
import { isNorthAmerican } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import {
  BASE_UNITS,
  CAR_LENGTH,
  CAR_MASS,
  isUsual,
  type Measure,
  parseAmount,
  type Unit,
} from '../../../shared/cells/quantity.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import { type CellReader, once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { placeOf } from './sheet.ts';
import { sampleRows, valuesOf } from './tables.ts';

const MEASURES = { lengthM: CAR_LENGTH, grossT: CAR_MASS };
/** Numbers without a unit are metres or tonnes if their median lies here. A 36-foot car is as real as a 34-metre one. */
const PLAINLY_METRIC = { length: [2, 36], americanLength: [2, 25], mass: [5, 200] };

export function measureReader(
  cells: TableCells,
  mapping: Mapping<Field>,
  field: keyof typeof MEASURES,
): CellReader<number> {
  const [column, measure] = [mapping[field], MEASURES[field]];
  const unit = once(() => columnUnit(cells, column ?? -1, measure, mapping));
  const read = cells.quantities(column, measure, unit);
  return (row) => {
    // Lists write 0 for what nobody has measured.
    const value = read(row) || undefined;
    if (value !== undefined && !isUsual(value, measure))
      cells.report.warn(
        messages.unusual(value, BASE_UNITS[measure.dimension]),
        placeOf(cells.table.sheet, row),
      );
    return value;
  };
}

function columnUnit(
  { table, report }: TableCells,
  column: number,
  { dimension }: Measure,
  mapping: Mapping<Field>,
): Unit | undefined {
  const { key, unit: named } = table.headings[column];
  if (named && named !== 'ton') return named;
  const sample = sampleRows(table);
  const isAmerican = mapping.mark !== undefined || valuesOf(sample, mapping.id ?? -1).every(isNorthAmerican);
  const amounts = sample.flatMap(
    (row) => (textOf(row.cells[column]) && parseAmount(row.cells[column])) || [],
  );
  const bare = amounts
    .filter(({ unit }) => !unit)
    .map(({ point, comma }) => Math.min(point ?? Infinity, comma ?? Infinity));
  const sorted = bare.filter((value) => value > 0).sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const [least, most] = PLAINLY_METRIC[dimension === 'length' && isAmerican ? 'americanLength' : dimension];
  const metric = BASE_UNITS[dimension];
  const othersDiffer = amounts.some(({ unit }) => unit && unit !== metric);
  const isPlain =
    !(median < least || median > most) && !othersDiffer && !(dimension === 'mass' && isAmerican);
  const assume = isPlain ? metric : named === 'ton' ? 'short-ton' : 'unknown';
  const answer = report.ask(questions.unit(dimension, key), {
    assume,
    quietly: isPlain,
    place: { sheet: table.sheet.name },
  });
  return answer === 'unknown' ? undefined : (answer as Unit | undefined);
}
