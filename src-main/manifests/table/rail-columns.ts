/** What a table of rails leaves open about its columns. */
import { inBaseUnit, parseAmount, unitOf } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, plainWords } from '../../../shared/cells/words.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import type { Mapping } from './columns.ts';
import { type Table, valuesOf } from './tables.ts';
import { MEASURE_WORDS, unitAmong } from './units.ts';
import type { YardField } from './yard-headers.ts';

const OCCUPANCY =
  /occup|beleg|besetzt|abgestellt|\bused|standing|stored|parked|taken|\bcars\b|\bwagons\b|\bwagen\b/;

/** Where no other column has the lengths, a bare `Feet` or `Cars` has. */
const isLength = (words: string): boolean =>
  (MEASURE_WORDS.length.test(words) && !OCCUPANCY.test(words)) ||
  inBaseUnit(1, unitOf(words) ?? 't', 'length') !== undefined;

export const unreadOf = ({ headings }: Table, mapping: Mapping<YardField>): number[] =>
  [...headings.keys()].filter((column) => !Object.values(mapping).includes(column));

/** Adds to `mapping` what the user confirms, or what is likely enough until then. */
export function askAboutColumns(table: Table, mapping: Mapping<YardField>, report: Report): void {
  const place = { sheet: table.sheet.name };
  const reads = (content: 'length' | 'occupied' | 'destinations', column: number, assume: string): boolean =>
    report.ask(questions.column(content, table.headings[column].key), { assume, place, confirm: true }) ===
    'read';
  const wordsOf = (column: number): string => plainWords(table.headings[column].header);

  // Without its other half, a station or a block is where the rail lies, or where its wagons go.
  const lone =
    (mapping.station === undefined) !== (mapping.block === undefined)
      ? (mapping.station ?? mapping.block)
      : undefined;
  if (lone !== undefined && /^(station|bahnhof|gare)$/.test(wordsOf(lone))) mapping.place ??= lone;
  else if (lone !== undefined && mapping.destinations === undefined && reads('destinations', lone, 'read'))
    mapping.destinations = lone;

  const figures = (): number[] =>
    unreadOf(table, mapping).filter((column) => {
      const values = valuesOf(table.rows, column).filter((value) => !isPlaceholder(value));
      return values.filter(parseAmount).length * 2 > values.length;
    });
  const length =
    mapping.lengthM === undefined ? figures().find((column) => isLength(wordsOf(column))) : undefined;
  if (length !== undefined && reads('length', length, 'read')) {
    mapping.lengthM = length;
    table.headings[length].unit ??= unitAmong(wordsOf(length), 'length');
  }

  if (mapping.lengthM === undefined || (mapping.occupiedM ?? mapping.freeM) !== undefined) return;
  const isOccupancy = (column: number): boolean => {
    const { unit } = table.headings[column];
    const isOtherLength =
      MEASURE_WORDS.length.test(wordsOf(column)) ||
      /capacity|max|radius|width|height|hohe|breite|abstand/.test(wordsOf(column));
    return OCCUPANCY.test(wordsOf(column))
      ? !/capacity|max/.test(wordsOf(column))
      : !isOtherLength && !!unit && !!inBaseUnit(1, unit, 'length');
  };
  const occupied = figures().find(isOccupancy);
  if (occupied === undefined) return;
  const isLikely = OCCUPANCY.test(wordsOf(occupied)) && !/^(cars|wagons|wagen)$/.test(wordsOf(occupied));
  if (reads('occupied', occupied, isLikely ? 'read' : 'leave')) mapping.occupiedM = occupied;
}
