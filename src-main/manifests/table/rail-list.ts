/** Reads a yard from tables: its rails, the blocks of its stations, and its settings. */
import { textOf } from '../../../shared/cells/cell.ts';
import { parseAmount } from '../../../shared/cells/quantity.ts';
import { closedOrNot, isPlaceholder, yesOrNo } from '../../../shared/cells/words.ts';
import type { Rail, Yard } from '../../../shared/model/yard.ts';
import { parseJson } from '../formats/json.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { TableCells } from './cells.ts';
import { mapColumns, type Mapping } from './columns.ts';
import { placeTest, titleTest } from './places.ts';
import { railReader } from './rail-cells.ts';
import { askAboutColumns } from './rail-columns.ts';
import { saysClosed, useInPassing } from './rail-uses.ts';
import { filledCells, lineOf, placeOf, type Row, type Sheet } from './sheet.ts';
import { beginsWith, findHeader, type Table, tablesOf, TOP_ROWS, valuesOf } from './tables.ts';
import { TOTAL } from './totals.ts';
import { nameUnread } from './unread.ts';
import { FIRST_YARD_HEADERS, YARD_HEADERS, type YardField } from './yard-headers.ts';

const NEEDED: YardField[] = ['name', 'block'];

export interface YardDraft {
  rails: Rail[];
  blocks: Yard['blocks'];
  settings: Record<string, unknown>;
}

export function readRailList(sheets: Sheet[], report: Report): YardDraft {
  const yard: YardDraft = { rails: [], blocks: [], settings: {} };
  const tables = sheets.flatMap((sheet) => {
    const namesRails = (row: Row): boolean =>
      YARD_HEADERS.meaningsOf(filledCells(row)[0] ?? '')[0]?.field === 'name';
    const header = findHeader(sheet, YARD_HEADERS, NEEDED) ?? sheet.rows.slice(0, TOP_ROWS).find(namesRails);
    if (!header && sheets.length > 1) report.pass(messages.sheetSkipped, { sheet: sheet.name });
    return header ? tablesOf(sheet, header, YARD_HEADERS, NEEDED) : [];
  });
  if (tables.length === 0 && sheets[0]?.rows[0])
    report.error(messages.noRailColumn(filledCells(sheets[0].rows[0])));
  for (const table of tables) readTable(table, yard, report);
  return yard;
}

function fits(field: YardField, values: string[]): boolean {
  if (field === 'open') return values.every(yesOrNo);
  if (field === 'closed') return values.every((value) => /\p{L}{4}/u.test(value) && closedOrNot(value));
  return values.every((value) => isPlaceholder(value) || parseAmount(value)) && !values.every(yesOrNo);
}

function readTable(table: Table, yard: YardDraft, report: Report): void {
  const mapping = mapColumns(
    table,
    { vocabulary: YARD_HEADERS, fits, vital: ['name', 'lengthM'] },
    new Map(),
    report,
  );
  report.describe(table.headings.map(({ key, header }) => ({ key, header, samples: [] })));
  const isOwn = beginsWith(table, Object.values(FIRST_YARD_HEADERS));
  const cells = new TableCells(table, report, isOwn);
  // In a list of rails, one station in every row is the yard itself.
  const isOneStation =
    !isOwn &&
    mapping.lengthM !== undefined &&
    new Set(valuesOf(table.rows, mapping.station ?? -1)).size === 1;
  const hasBlocks = mapping.station !== undefined && mapping.block !== undefined && !isOneStation;
  const hasRails = mapping.name !== undefined && (isOwn || !hasBlocks || mapping.lengthM !== undefined);
  if (hasRails && !isOwn) askAboutColumns(table, mapping, report);
  const railOf = new Map(table.rows.map((row) => [row, textOf(row.cells[mapping.name ?? -1])]));
  const isHere =
    hasRails && !isOwn && mapping.place === undefined
      ? titleTest(cells, railOf)
      : placeTest(cells, hasRails ? mapping.place : undefined, table.rows);
  const readers = [
    hasRails && railReader(cells, mapping, yard.rails, isOwn),
    hasBlocks && blockReader(cells, mapping, yard),
    isOwn && settingReader(cells, mapping, yard),
  ].filter((read) => read !== false);
  const { station, block, setting, value, ...ofRails } = mapping;
  const read = [
    ...(hasRails ? Object.values(ofRails) : []),
    ...(hasBlocks ? [station, block] : []),
    ...(isOwn ? [setting, value] : []),
  ];
  // A word that closes a rail or gives its use is asked about in its own row.
  const isHarmless = (_: number, value: string): boolean =>
    hasRails && (saysClosed(value) || useInPassing(value) !== undefined);
  const rows = table.rows.filter(isHere);
  nameUnread(table, { read, rows, nameColumn: mapping.name ?? station, isHarmless }, report);
  for (const row of table.above) {
    const line = lineOf(row);
    if (saysClosed(line)) report.warn(messages.rowSkipped(line), placeOf(table.sheet, row));
    else report.pass(messages.notRail(line), placeOf(table.sheet, row));
  }
  for (const row of table.rows) {
    if (report.full) return;
    if (!isOwn && isTotal(row, mapping.name ?? mapping.station, yard.rails.length))
      report.pass(messages.notRail(lineOf(row)), placeOf(table.sheet, row));
    else if (isHere(row) && cells.checkWidth(row)) for (const reader of readers) reader(row);
  }
}

const RAIL_COUNT = /^\d+ (rails|tracks|gleise|voies)$/i;

/** Beside a rail's name, Total may be a customer. */
function isTotal(row: Row, nameColumn: number | undefined, railsAbove: number): boolean {
  const name = textOf(row.cells[nameColumn ?? -1]);
  if (RAIL_COUNT.test(name)) return true;
  const isUnnamed = name === '' || name === String(railsAbove);
  return isUnnamed ? TOTAL.test(filledCells(row)[0] ?? '') : TOTAL.test(name);
}

function blockReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  { blocks }: YardDraft,
): (row: Row) => void {
  const readers = [mapping.station, mapping.block].map((column) =>
    cells.reader(column, (_, { cell }) => String(cell).trim()),
  );
  return (row) => {
    const [station, block] = readers.map((read) => read(row));
    if (station && block) blocks.push({ station, block });
    else if (station ?? block) cells.report.error(messages.halfBlock, placeOf(cells.table.sheet, row));
  };
}

/** The name, `collectFrom` and `kind` are plain text, and the other settings JSON. */
function settingReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  { settings }: YardDraft,
): (row: Row) => void {
  const readValue = cells.reader(mapping.value, (_, { cell, row }) => {
    const key = textOf(row.cells[mapping.setting ?? -1]);
    const value = String(cell).trim();
    return { [key]: ['name', 'collectFrom', 'kind'].includes(key) ? value : parseJson(value) };
  });
  return (row) => void Object.assign(settings, readValue(row));
}
