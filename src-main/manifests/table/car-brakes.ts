/** Reads how a car is braked, and how fast it may run. */
import { brakeOf, speedOf } from '../../../shared/cells/brakes.ts';
import { isSpreadsheetError, yesOrNo } from '../../../shared/cells/words.ts';
import type { Car } from '../../../shared/model/car.ts';
import { messages } from '../messages.ts';
import { type CarColumns, columnsOf } from './car-columns.ts';
import { brakedWeightReader } from './car-measures.ts';
import type { TableCells } from './cells.ts';
import type { Row } from './sheet.ts';

export function brakeReader(
  cells: TableCells,
  columns: CarColumns,
): (row: Row) => Pick<Car, 'brakedT' | 'brake' | 'maxKmh'> {
  const { mapping } = columns;
  const headerOf = (column = -1): string => cells.table.headings[column]?.header ?? '';
  // A form has a column of braked weights for P and one for G.
  const weights = columnsOf(columns, 'brakedT').map((column, _, all) => ({
    read: brakedWeightReader(cells, column, mapping),
    position:
      all.length > 1
        ? brakeOf(/\b[PG]\b/i.exec(headerOf(column).replaceAll('_', ' '))?.[0] ?? '')
        : undefined,
  }));
  const isOff = cells.flags(mapping.brakeOff, yesOrNo);
  const readBrake = cells.reader(mapping.brake, (text, { warn }) => {
    const answer = yesOrNo(text);
    const brake = brakeOf(text) ?? (answer === 'no' ? 'off' : undefined);
    if (!brake && !answer) warn(messages.unknownBrake(text));
    return brake;
  });
  const readSpeed = cells.reader(mapping.maxKmh, (text, { warn }) =>
    isSpreadsheetError(text)
      ? void warn(messages.leftOut(text))
      : speedOf(text, /mph/i.test(headerOf(mapping.maxKmh)) ? 'mph' : 'kmh'),
  );

  return (row) => {
    const stated = weights.map(({ read, position }) => ({ tonnes: read(row), position }));
    const weight = stated.find(({ tonnes }) => tonnes);
    return {
      brakedT: (weight ?? stated.find(({ tonnes }) => tonnes === 0))?.tonnes,
      brake: isOff(row) ? 'off' : (readBrake(row) ?? weight?.position),
      maxKmh: readSpeed(row),
    };
  };
}
