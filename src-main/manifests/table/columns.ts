/** Decides which column is read for which field. */
import type { Meaning, Vocabulary } from '../../../shared/cells/vocabulary.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { messages } from '../messages.ts';
import type { Remedy, Report } from '../report.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';

/** The column of each field, counted from 0. */
export type Mapping<Field extends string> = Partial<Record<Field, number>>;

/** Columns that the user has settled; `null` leaves one unread. */
export type Chosen<Field> = Map<number, Field | null>;

export interface Rules<Field extends string> {
  vocabulary: Vocabulary<Field>;
  /** Whether a column's values bear out a weak header. */
  fits: (field: Field, values: string[], table: Table) => boolean;
  /** What a column's values say for or against it, which counts for more than its header. */
  merit?: (field: Field, values: string[]) => number;
  /** Two columns that differ for one of these are refused, if nothing tells which is meant. */
  vital: Field[];
  /** How the user can settle such a refusal. */
  remedy?: (field: Field) => Remedy;
  onRivals?: (field: Field, read: number, unread: number) => void;
}

type Candidate<Field> = Meaning<Field> & { column: number; isEmpty: boolean; merit: number };

export function mapColumns<Field extends string>(
  table: Table,
  rules: Rules<Field>,
  chosen: Chosen<Field>,
  report: Report,
): Mapping<Field> {
  const mapping: Mapping<Field> = {};
  for (const [column, field] of chosen) if (field) mapping[field] = column;
  const taken = new Set(chosen.keys());
  const picked = new Map<Field, Candidate<Field>>();

  for (const candidate of candidatesOf(table, rules)) {
    const { field, column } = candidate;
    if (taken.has(column)) continue;
    const earlier = picked.get(field);
    if (mapping[field] === undefined) {
      mapping[field] = column;
      taken.add(column);
      picked.set(field, candidate);
    } else if (earlier && candidate.isEmpty) {
      // The header that would have won stands over nothing.
      if (!earlier.isEmpty && candidate.rank < earlier.rank) rules.onRivals?.(field, earlier.column, column);
    } else if (earlier && differ(table, earlier.column, column)) {
      const keys = [table.headings[earlier.column].key, table.headings[column].key] as const;
      const place = { sheet: table.sheet.name, row: table.header?.number };
      if (earlier.rank !== candidate.rank || !rules.vital.includes(field))
        rules.onRivals?.(field, earlier.column, column);
      else if (!inOtherUnits(table, earlier.column, column))
        report.error(messages.rivalColumns(...keys), place, rules.remedy?.(field));
    }
  }
  return mapping;
}

/** Best first: columns with values, then by merit, then sure headers, then by rank. */
function candidatesOf<Field extends string>(
  table: Table,
  { vocabulary, fits, merit }: Rules<Field>,
): Candidate<Field>[] {
  const sample = sampleRows(table);
  const candidates = table.headings.flatMap(({ header }, column) => {
    const meanings = vocabulary.meaningsOf(header);
    const values = meanings.length > 0 ? valuesOf(sample, column) : [];
    return meanings
      .filter(({ field, isWeak }) => !isWeak || (values.length > 0 && fits(field, values, table)))
      .map((meaning) => ({
        ...meaning,
        column,
        isEmpty: values.length === 0,
        merit: merit?.(meaning.field, values) ?? 0,
      }));
  });
  const order = (a: Candidate<Field>, b: Candidate<Field>): number =>
    Number(a.isEmpty) - Number(b.isEmpty) ||
    b.merit - a.merit ||
    Number(a.isWeak) - Number(b.isWeak) ||
    a.rank - b.rank;
  return candidates.sort(order);
}

const differ = ({ rows }: Table, a: number, b: number): boolean =>
  rows.some(({ cells }) => textOf(cells[a]) !== textOf(cells[b]) && textOf(cells[b]) !== '');

const inOtherUnits = ({ headings }: Table, a: number, b: number): boolean =>
  headings[a].unit !== undefined && headings[b].unit !== undefined && headings[a].unit !== headings[b].unit;
