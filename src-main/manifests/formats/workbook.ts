import { type CellObject, type DenseWorkSheet, read, SSF, type WorkBook } from '@e965/xlsx';
import type { Cell } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { minutesOfSerial } from '../../../shared/cells/time.ts';
import { fromMinutes } from '../../../shared/model/time.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { type Row, RowCounter, type Sheet } from '../table/sheet.ts';
import { checkElementCount, checkTagLength } from './count.ts';
import { measuredXlsx } from './unpack.ts';

const DAYS_FROM_1900_TO_1904 = 1462;

export function readWorkbook(data: Buffer | string, report: Report): Sheet[] {
  const book = parse(data);
  const dayOffset = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const counter = new RowCounter();
  const sheets = book.SheetNames.flatMap((name, index) => {
    const rows = rowsOf(book.Sheets[name] as DenseWorkSheet, dayOffset, counter);
    if (rows.length === 0) return [];
    if (!book.Workbook?.Sheets?.[index]?.Hidden) return [{ name, rows }];
    report.warn(messages.sheetSkipped, { sheet: name });
    return [];
  });
  return sheets.length === 1 ? [{ ...sheets[0], name: undefined }] : sheets;
}

function parse(data: Buffer | string): WorkBook {
  const options = {
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellHTML: false,
    cellFormula: false,
  };
  if (typeof data === 'string') {
    checkElementCount(data);
    checkTagLength(data);
    return read(data, { ...options, type: 'string' });
  }
  if (data.toString('latin1', 0, 2) === 'PK')
    return read(Buffer.from(measuredXlsx(data).buffer), { ...options, type: 'buffer' });
  if (data.length > LIMITS.xlsBytes) refuse(messages.pastLimit(inMegabytes(LIMITS.xlsBytes), 'xls'));
  return read(data, { ...options, type: 'buffer' });
}

function rowsOf(sheet: DenseWorkSheet | undefined, dayOffset: number, counter: RowCounter): Row[] {
  // The library passes over a sheet that it cannot parse.
  if (!sheet) refuse(messages.damaged('sheet'));
  const data = sheet['!data'] ?? [];
  fillMerged(sheet);
  return Object.keys(data).flatMap((key) => {
    const stored = data[Number(key)] ?? [];
    if (stored.length > LIMITS.columns) refuse(messages.pastLimit(LIMITS.columns, 'columns'));
    const cells = Array.from(stored, (cell) => valueOf(cell, dayOffset));
    return counter.keeps(cells) ? [{ number: Number(key) + 1, cells }] : [];
  });
}

/** A cell merged over several rows, such as one destination for three wagons, holds for each of them. */
function fillMerged({ '!data': data, '!merges': merges = [] }: DenseWorkSheet): void {
  let filled = 0;
  for (const { s: first, e: last } of merges) {
    const cell = data[first.r]?.[first.c];
    for (let row = first.r + 1; cell && row <= last.r && data[row]?.some(Boolean); row++) {
      if (++filled > LIMITS.workbookCells) refuse(messages.pastLimit(LIMITS.workbookCells, 'cells'));
      data[row][first.c] = cell;
    }
  }
}

function valueOf(cell: CellObject | undefined, dayOffset: number): Cell {
  if (cell?.t === 'e') return '#N/A';
  if (cell?.v instanceof Date) return cell.v.toISOString().slice(0, 16);
  if (typeof cell?.v !== 'number') return String(cell?.v ?? '');
  const format = String(cell.z ?? 'General');
  if (format === 'General') return cell.v;
  if (SSF.is_date(format)) return timeText(cell.v, format, dayOffset);
  // Leading zeros and a unit may be in the format alone.
  if (/^00[0\\ -]*$/.test(format) && Number.isInteger(cell.v)) return SSF.format(format, cell.v);
  const unit = /^[#0,.]+[\\ ]*" ?([a-z]{1,4})"$/i.exec(format)?.[1];
  return unit ? `${cell.v.toFixed(6)} ${unit}` : cell.v;
}

function timeText(serial: number, format: string, dayOffset: number): Cell {
  if (!(serial >= 0 && serial < 1e6)) return serial;
  const time = fromMinutes(minutesOfSerial(serial + dayOffset));
  if (serial < 1) return time.slice(11);
  return Number.isInteger(serial) && !/h/i.test(format) ? time.slice(0, 10) : time;
}
