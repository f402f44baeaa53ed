/** Reads a yard from tables: its rails, the blocks of its stations, and its settings. */
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { parseAmount, RAIL_LENGTH, type Unit } from '../../../shared/cells/quantity.ts';
import { closedOrNot, yesOrNo } from '../../../shared/cells/words.ts';
import { nameKey, type Text } from '../../../shared/model/text.ts';
import { type Rail, railSchema, type Yard } from '../../../shared/model/yard.ts';
import { withoutBlanks } from '../draft.ts';
import { parseJson } from '../formats/json.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { validated } from '../validate.ts';
import { once, TableCells } from './cells.ts';
import { mapColumns, type Mapping } from './columns.ts';
import { filledCells, placeOf, type Row, type Sheet } from './sheet.ts';
import { beginsWith, findHeader, type Table, tablesOf, TOP_ROWS, valuesOf } from './tables.ts';
import { TOTAL } from './totals.ts';
import { OWN_YARD_HEADERS, YARD_HEADERS, type YardField } from './yard-headers.ts';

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
    return header ? tablesOf(sheet, header, YARD_HEADERS, NEEDED) : [];
  });
  if (tables.length === 0 && sheets[0]?.rows[0])
    report.error(messages.noRailColumn(filledCells(sheets[0].rows[0])));
  for (const table of tables) readTable(table, yard, report);
  return yard;
}

const fits = (field: YardField, values: string[]): boolean =>
  field === 'open'
    ? values.every(yesOrNo)
    : values.every((value) => /\p{L}{4}/u.test(value) && closedOrNot(value));

function readTable(table: Table, yard: YardDraft, report: Report): void {
  const mapping = mapColumns(
    table,
    { vocabulary: YARD_HEADERS, fits, vital: ['name', 'lengthM'] },
    new Map(),
    report,
  );
  const isOwn = beginsWith(table, Object.values(OWN_YARD_HEADERS));
  const cells = new TableCells(table, report, isOwn);
  // In a list of rails, one station in every row is the yard itself.
  const isOneStation =
    !isOwn &&
    mapping.lengthM !== undefined &&
    new Set(valuesOf(table.rows, mapping.station ?? -1)).size === 1;
  const hasBlocks = mapping.station !== undefined && mapping.block !== undefined && !isOneStation;
  const readers = [
    mapping.name !== undefined &&
      (isOwn || !hasBlocks || mapping.lengthM !== undefined) &&
      railReader(cells, mapping, yard, isOwn),
    hasBlocks && blockReader(cells, mapping, yard),
    isOwn && settingReader(cells, mapping, yard),
  ].filter((read) => read !== false);
  for (const row of table.rows) {
    if (report.full) return;
    if (!isOwn && isTotal(row, mapping.name ?? mapping.station, yard.rails.length)) continue;
    if (cells.checkWidth(row)) for (const read of readers) read(row);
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

function railReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  { rails }: YardDraft,
  isOwn: boolean,
): (row: Row) => void {
  const { table, report } = cells;
  const unitsInCells = (column = -1): Unit[] =>
    table.rows.flatMap((row) => parseAmount(row.cells[column] ?? '')?.unit ?? []);
  const isMetric = once(() =>
    [mapping.lengthM, mapping.occupiedM].flatMap(unitsInCells).every((unit) => unit === 'm'),
  );
  const unitOf =
    (column = -1) =>
    (): Unit =>
      table.headings[column].unit ??
      table.headings[mapping.lengthM ?? column].unit ??
      (isMetric() ? 'm' : refuse(messages.unitAmongOthers));
  const read = {
    name: cells.reader(mapping.name, (text, { cell }) => (isOwn ? String(cell).trim() : text)),
    lengthM: cells.quantities(mapping.lengthM, RAIL_LENGTH, unitOf(mapping.lengthM)),
    closed: cells.flags(mapping.closed, closedOrNot),
    open: cells.flags(mapping.open, yesOrNo),
    occupiedM: cells.quantities(mapping.occupiedM, RAIL_LENGTH, unitOf(mapping.occupiedM)),
  };
  const unread = [...table.headings.keys()].filter((column) => !Object.values(mapping).includes(column));
  if (mapping.lengthM === undefined && unread.length > 0) {
    const keys = unread.map((column) => table.headings[column].key);
    report.warn(messages.noLengthColumn(keys), { sheet: table.sheet.name, row: table.header?.number });
  }
  const uses = new Map(rails.map(({ name }) => [nameKey(name), 1]));
  return (row) => {
    const place = placeOf(table.sheet, row);
    const [name, lengthM] = [read.name(row), read.lengthM(row)];
    if (name === undefined)
      return lengthM === undefined ? undefined : report.error(messages.noRailName, place);
    if (lengthM === 0) return report.warn(messages.railWithoutLength(name), place);
    if (lengthM === undefined && !isOwn && mapping.lengthM !== undefined) {
      if (filledCells(row).length === 1 && /\p{L}{3}\S* .* |:/u.test(name))
        return report.warn(messages.rowSkipped(name), place);
      report.warn(messages.endlessRail(name), place);
    }
    const use = (uses.get(nameKey(name)) ?? 0) + 1;
    uses.set(nameKey(name), use);
    const unique = use === 1 ? name : `${name} (${use})`;
    if (use > 1) report.warn(messages.railRenamed(name, unique), place);
    const closed = read.closed(row) ?? (read.open(row) === false || undefined);
    const fields = { name: unique, lengthM, closed, occupiedM: read.occupiedM(row) };
    const rail = validated(railSchema, withoutBlanks(fields), place, report);
    if (!rail) return;
    rails.push(rail);
    const others = unread.map((column) => textOf(row.cells[column]));
    if (!isOwn) for (const doubt of doubtsAbout(rail, others)) report.warn(doubt, place);
  };
}

/** `others` are the cells of the rail's row that were not read. */
function doubtsAbout({ name, lengthM, occupiedM, closed }: Rail, others: string[]): Text[] {
  // Kilometres, or 1 for yes.
  const tiny = [lengthM, occupiedM].find((metres) => metres && metres < 2);
  const closure = closed ? undefined : others.find((cell) => closedOrNot(cell) === 'yes' && !yesOrNo(cell));
  return [
    ...(tiny ? [messages.unusualForRail(name, tiny)] : []),
    ...(closure ? [messages.seemsClosed(name, closure)] : []),
  ];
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

/** The name and `collectFrom` are plain text, and the other settings JSON. */
function settingReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  { settings }: YardDraft,
): (row: Row) => void {
  const readValue = cells.reader(mapping.value, (_, { cell, row }) => {
    const key = textOf(row.cells[mapping.setting ?? -1]);
    const value = String(cell).trim();
    return { [key]: key === 'name' || key === 'collectFrom' ? value : parseJson(value) };
  });
  return (row) => void Object.assign(settings, readValue(row));
}
