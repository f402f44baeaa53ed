/** Reads a yard from tables: its rails, the blocks of its stations, and its settings. */
import { textOf } from '../../../shared/cells/cell.ts';
import { RAIL_LENGTH, type Unit } from '../../../shared/cells/quantity.ts';
import { closedOrNot } from '../../../shared/cells/words.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { type Rail, railSchema, type Yard } from '../../../shared/model/yard.ts';
import { withoutBlanks } from '../draft.ts';
import { parseJson } from '../formats/json.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { validated } from '../validate.ts';
import { TableCells } from './cells.ts';
import { mapColumns, type Mapping } from './columns.ts';
import { filledCells, placeOf, type Row, type Sheet } from './sheet.ts';
import { findHeader, type Table, tablesOf, TOP_ROWS } from './tables.ts';
import { TOTAL } from './totals.ts';
import { compounds, Vocabulary } from './vocabulary.ts';

/** The columns of Shuntplan's own export, in their order. A row holds a rail, a block or a setting. */
export const OWN_YARD_HEADERS = {
  name: 'rail',
  lengthM: 'length_m',
  closed: 'closed',
  occupiedM: 'occupied_m',
  station: 'station',
  block: 'block',
  setting: 'setting',
  value: 'value',
};
type YardField = keyof typeof OWN_YARD_HEADERS;

export const YARD_HEADERS = new Vocabulary<YardField>(
  {
    name: `${compounds('rail track gleis', 'name bezeichnung')} rail track gleis richtungsgleis voie nomdelavoie name nom
      bezeichnung ${compounds('rail track gleis', 'number nummer no nr id')} ${compounds('numero no n', 'voie devoie')}
      rails tracks gleise number nummer numero no nr id`,
    lengthM: `usefullength usablelength clearlength nutzlange nutzlaenge nutzbarelange longueurutile length len lange laenge
      longueur tracklength raillength gleislange gleislaenge`,
    closed:
      'closed isclosed blocked outofservice gesperrt geschlossen ferme fermee status? state? zustand? etat?',
    occupiedM: 'occupied occupiedlength belegt belegung besetzt occupe occupee',
    station: 'station bahnhof gare destination ziel zielbahnhof',
    block: 'block bloc richtung lot',
    setting: 'setting',
    value: 'value',
  },
  ['name', 'closed', 'station', 'block'],
);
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

function readTable(table: Table, yard: YardDraft, report: Report): void {
  const fits = (_: YardField, values: string[]): boolean =>
    values.every((value) => /\p{L}{4}/u.test(value) && closedOrNot(value));
  const mapping = mapColumns(
    table,
    { vocabulary: YARD_HEADERS, fits, vital: ['name', 'lengthM'] },
    new Map(),
    report,
  );
  const isOwn = Object.values(OWN_YARD_HEADERS).every(
    (header, column) => table.headings[column]?.header === header,
  );
  const cells = new TableCells(table, report, isOwn);
  const hasBlocks = mapping.station !== undefined && mapping.block !== undefined;
  const readers = [
    mapping.name !== undefined &&
      (isOwn || !hasBlocks || mapping.lengthM !== undefined) &&
      railReader(cells, mapping, yard, isOwn),
    hasBlocks && blockReader(cells, mapping, yard),
    isOwn && settingReader(cells, mapping, yard),
  ].filter((read) => read !== false);
  for (const row of table.rows) {
    if (report.full) return;
    if (!isOwn && TOTAL.test(filledCells(row)[0] ?? '')) continue;
    if (cells.checkWidth(row)) for (const read of readers) read(row);
  }
}

function railReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  { rails }: YardDraft,
  isOwn: boolean,
): (row: Row) => void {
  const { table, report } = cells;
  const unitOf =
    (column = -1) =>
    (): Unit =>
      table.headings[column].unit ?? table.headings[mapping.lengthM ?? column].unit ?? 'm';
  const read = {
    name: cells.reader(mapping.name, (text, { cell }) => (isOwn ? String(cell).trim() : text)),
    lengthM: cells.quantities(mapping.lengthM, RAIL_LENGTH, unitOf(mapping.lengthM)),
    closed: cells.flags(mapping.closed, closedOrNot),
    occupiedM: cells.quantities(mapping.occupiedM, RAIL_LENGTH, unitOf(mapping.occupiedM)),
  };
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
    const fields = { name: unique, lengthM, closed: read.closed(row), occupiedM: read.occupiedM(row) };
    const rail = validated(railSchema, withoutBlanks(fields), place, report);
    if (rail) rails.push(rail);
  };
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
