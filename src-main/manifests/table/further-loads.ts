import { textOf } from '../../../shared/cells/cell.ts';
import { isDitto, plainWords } from '../../../shared/cells/words.ts';
import type { CarMapping } from './car-columns.ts';
import { isOwnExport } from './own-headers.ts';
import type { Row } from './sheet.ts';
import type { Table } from './tables.ts';

const LOAD_HEADER =
  /contain|conteneur|kontener|\bctr\b|\bcntr\b|trailer|\b(ilu|uti|itu|le ?nr)\b|ladeeinheit|behalter|load(ing)? unit|commodity|goods|ladegut/;

/** A wagon with several containers or goods has a row for each. The later ones repeat its number or leave it out. */
export function loadTest(table: Table, mapping: CarMapping): (row: Row, car: Row) => boolean {
  const text = (row: Row, column = -1): string => textOf(row.cells[column]);
  const containerColumns = [...table.headings.keys()].filter(
    (column) =>
      column !== mapping.id &&
      table.rows.slice(0, 20).some((row) => /^[A-Z]{3}U ?\d{6} ?-?\d$/.test(text(row, column))),
  );
  const holdsContainers = (column: number): boolean => containerColumns.includes(column);
  const loadColumns = [...table.headings.keys()].filter(
    (column) =>
      column === mapping.unNumbers ||
      column === mapping.dangerLabels ||
      LOAD_HEADER.test(plainWords(table.headings[column].header)) ||
      holdsContainers(column),
  );
  if (loadColumns.length === 0 || isOwnExport(table)) return () => false;
  return (row, car) => {
    const isOwnCell = (column?: number): boolean =>
      text(row, column) !== '' && text(row, column) !== text(car, column) && !isDitto(text(row, column));
    if ([mapping.id, mapping.mark, mapping.position, mapping.train, mapping.lengthM].some(isOwnCell))
      return false;
    // With a length or a destination of its own and no container, it is a wagon that lacks its number.
    const filled = loadColumns.filter(isOwnCell);
    if (text(row, mapping.id) === '' && text(row, mapping.lengthM) !== '') return false;
    return (
      filled.some(holdsContainers) ||
      (filled.length > 0 &&
        !isOwnCell(mapping.destination) &&
        (text(row, mapping.id) !== '' || text(row, mapping.destination) === ''))
    );
  };
}
