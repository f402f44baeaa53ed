import Papa from 'papaparse';
import type { Cell } from '../../shared/cells/cell.ts';
import { guardFormula } from '../manifests/formats/formula.ts';
import type { Rows } from './tables.ts';

const BYTE_ORDER_MARK = '\ufeff';

export const writeJson = (value: unknown): Uint8Array =>
  new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);

/** With the mark by which Excel knows UTF-8. */
export function writeCsv(rows: Rows): Uint8Array {
  const text = Papa.unparse(
    rows.map((row) => row.map(csvCell)),
    { newline: '\r\n' },
  );
  return new TextEncoder().encode(`${BYTE_ORDER_MARK}${text}\r\n`);
}

/** 1.234 could be read as a thousand, but 1.2340 cannot. */
const csvCell = (cell: Cell): string =>
  typeof cell === 'number' ? String(cell).replace(/\.\d{3}$/, '$&0') : guardFormula(cell);

export async function writeXlsx(rows: Rows, sheetName: string): Promise<Uint8Array> {
  const { utils, write } = await import('@e965/xlsx');
  // Cells formatted as text stay text when they are edited: no formula runs, and no wagon number is rounded.
  const toCell = (cell: Cell): object | undefined => {
    if (typeof cell === 'number') return { t: 'n', v: cell };
    return cell === '' ? undefined : { t: 's', v: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), z: '@' };
  };
  const sheet = utils.aoa_to_sheet(
    rows.map((row) => row.map(toCell)),
    { dense: true },
  );
  const widthOf = (column: number): number =>
    rows.slice(0, 200).reduce((most, row) => Math.max(most, String(row[column]).length), 0);
  sheet['!cols'] = rows[0].map((_, column) => ({ wch: Math.min(40, widthOf(column) + 2) }));
  return write(utils.book_new(sheet, sheetName), {
    type: 'buffer',
    bookType: 'xlsx',
    bookSST: true,
    compression: true,
  }) as Uint8Array;
}
