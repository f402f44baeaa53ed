import { type CellObject, type DenseWorkSheet, read, SSF, type WorkBook } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { minutesOfSerial } from '../../../shared/cells/time.ts';
import { fromMinutes } from '../../../shared/model/time.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { type Row, RowCounter, type Sheet } from '../table/sheet.ts';
import { checkElementCount, checkTagLength } from './count.ts';
import { htmlMarks, textOutsideTables } from './html-marks.ts';
import { withMarksSettled } from './marked-rows.ts';
import { type BookMarks, noMarks } from './marks.ts';
import { odsMarks } from './ods-marks.ts';
import { measuredParts, ODS_CONTENT } from './unpack.ts';
import { xlsMarks } from './xls-marks.ts';
import { xlsxMarks } from './xlsx-marks.ts';

const DAYS_FROM_1900_TO_1904 = 1462;

export function readWorkbook(data: Buffer | string, report: Report): Sheet[] {
  const { book, sheets: marks, floating = [], headersAndFooters = [], isUntraced } = parse(data);
  if (isUntraced) report.warn(messages.untracedMarks);
  for (const text of floating) report.warn(messages.floatingText(text));
  const dayOffset = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  const counter = new RowCounter();
  const shown = book.SheetNames.flatMap((name, index) => {
    const rows = rowsOf(book.Sheets[name] as DenseWorkSheet, dayOffset, counter);
    const own = marks[index] ?? noMarks();
    if (rows.length + own.unsaved.length === 0) return [];
    if (!book.Workbook?.Sheets?.[index]?.Hidden && !own.isHidden) return [{ name, rows, own }];
    report.warn(messages.sheetSkipped, { sheet: name });
    return [];
  });
  const covering =
    typeof data === 'string' && /<(html|table)[\s>]/.test(data) ? textOutsideTables(data) : headersAndFooters;
  return shown.map(({ name, rows, own }) =>
    withMarksSettled({ name: shown.length > 1 ? name : undefined, rows, covering }, own, report),
  );
}

const OPTIONS = {
  dense: true,
  raw: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};

function parse(data: Buffer | string): BookMarks & { book: WorkBook } {
  if (typeof data === 'string') {
    checkElementCount(data);
    checkTagLength(data);
    const { content, ...marks } = data.includes('office:spreadsheet>') ? odsMarks(data, '') : htmlMarks(data);
    return { ...marks, book: read(content, { ...OPTIONS, type: 'string' }) };
  }
  if (data.toString('latin1', 0, 2) === 'PK') {
    const parts = measuredParts(data);
    const marks = parts.has(ODS_CONTENT) ? markOds(parts) : xlsxMarks(parts);
    // Packed again, uncompressed, so that the library sees only what was measured.
    const packed = zipSync(Object.fromEntries(parts), { level: 0 });
    parts.clear();
    return { ...marks, book: read(Buffer.from(packed.buffer), { ...OPTIONS, type: 'buffer' }) };
  }
  if (data.length > LIMITS.xlsBytes) refuse(messages.pastLimit(inMegabytes(LIMITS.xlsBytes), 'xls'));
  return { book: read(data, { ...OPTIONS, type: 'buffer' }), ...xlsMarks(data) };
}

function markOds(parts: Map<string, Buffer>): BookMarks {
  const { content, ...marks } = odsMarks(
    String(parts.get(ODS_CONTENT)),
    String(parts.get('styles.xml') ?? ''),
  );
  parts.set(ODS_CONTENT, Buffer.from(content));
  return marks;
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
    const comment = stored.flatMap((cell) => cell?.c?.map(({ t }) => textOf(t)) ?? []).join('; ');
    return counter.keeps(cells) ? [{ number: Number(key) + 1, cells, ...(comment && { comment }) }] : [];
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
  const unit = /^[#0,.]+((?:\\.|"[^"]*"| )+)(?:;|$)/.exec(format)?.[1].replace(/["\\ ]/g, '');
  if (unit === "'") return `${cell.v.toFixed(6)} ft`;
  return unit && /^[a-z]{1,6}\.?$/i.test(unit) ? `${cell.v.toFixed(6)} ${unit.replace('.', '')}` : cell.v;
}

function timeText(serial: number, format: string, dayOffset: number): Cell {
  if (!(serial >= 0 && serial < 1e6)) return serial;
  const time = fromMinutes(minutesOfSerial(serial + dayOffset));
  if (serial < 1) return time.slice(11);
  return Number.isInteger(serial) && !/h/i.test(format) ? time.slice(0, 10) : time;
}
