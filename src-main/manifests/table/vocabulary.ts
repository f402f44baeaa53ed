import { type Unit, unitOf } from '../../../shared/cells/quantity.ts';
import { wordKey } from '../../../shared/cells/words.ts';

export interface Meaning<Field> {
  field: Field;
  /** Of two columns for one field, the lower rank is read. */
  rank: number;
  /** The word has other meanings too, so the column's values must fit. */
  isWeak: boolean;
}

const LONGEST_HEADER = 60;
const BRACKETED = /[([][^()[\]]*[)\]]/g;

/** A header's name and the unit that follows it: `Länge (m)`, `length_m`, `grossT`, `Mass in kg`. */
export function splitUnit(header: string): { name: string; unit?: Unit } {
  const plain = header
    .slice(0, LONGEST_HEADER * 2)
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words = plain.split(/[^\p{L}\p{N}#]+/u).filter((word) => word !== '');
  for (const size of [2, 1]) {
    const unit = unitOf(words.slice(-size).join(''));
    if (unit)
      return {
        name: words
          .slice(0, -size)
          .join(' ')
          .replace(/ (in|en|metric)$/i, ''),
        unit,
      };
  }
  return { name: plain };
}

/** The headers that are known for each field. */
export class Vocabulary<Field extends string> {
  readonly #meanings = new Map<string, Meaning<Field>[]>();
  readonly #qualifiable: Field[];

  /**
   * `words` are written as `wordKey` gives them, best first; a `?` marks a weak one. After the header of a
   * `qualifiable` field, words in brackets are passed over: they are in `Wagon (UIC)`, but not in `Weight (empty)`.
   */
  constructor(words: Record<Field, string>, qualifiable: Field[]) {
    this.#qualifiable = qualifiable;
    for (const [field, list] of Object.entries(words) as [Field, string][]) {
      for (const [rank, word] of list.trim().split(/\s+/).entries()) {
        const key = word.replace('?', '');
        this.#meanings.set(key, [...(this.#meanings.get(key) ?? []), { field, rank, isWeak: key !== word }]);
      }
    }
  }

  meaningsOf(header: string): Meaning<Field>[] {
    if (header.length > LONGEST_HEADER || /\d\d/.test(header)) return [];
    const find = (name: string): Meaning<Field>[] | undefined => this.#meanings.get(wordKey(name));
    const exact = find(header) ?? find(splitUnit(header).name);
    if (exact) return exact;
    // Headers in two languages, such as `Ziel / Destination`, are known by their first.
    const loose = find(header.replace(BRACKETED, '')) ?? find(splitUnit(header.split('/')[0]).name) ?? [];
    return header.includes('/') ? loose : loose.filter(({ field }) => this.#qualifiable.includes(field));
  }

  /** How many different things the cells would name if they were headers. */
  readonly countHeaders = (cells: string[]): number =>
    new Set(cells.slice(0, 300).flatMap((cell) => this.meaningsOf(cell.trim())[0]?.field ?? [])).size;
}

/** Every first word joined with every second: `wagon car` and `no id` give `wagonno wagonid carno carid`. */
export const compounds = (firsts: string, seconds: string): string =>
  firsts
    .split(' ')
    .flatMap((first) => seconds.split(' ').map((second) => first + second))
    .join(' ');
