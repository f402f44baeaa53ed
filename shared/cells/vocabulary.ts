import { type Unit, unitOf } from './quantity.ts';
import { wordKey } from './words.ts';

export interface Meaning<Field> {
  field: Field;
  /** The lower rank wins, among the columns for one field and among the meanings of one header. */
  rank: number;
  /** The word has other meanings too, so the column's values must fit. */
  isWeak: boolean;
}

const LONGEST_HEADER = 60;
const MOST_SEEN = 5000;
const BRACKETED = /[([][^()[\]]*[)\]]/g;

/** A header's name and the unit that follows it: `Länge (m)`, `length_m`, `grossT`, `Mass in kg`. */
export function splitUnit(header: string): { name: string; unit?: Unit } {
  const plain = header
    .slice(0, LONGEST_HEADER * 2)
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  const words = plain.split(/[^\p{L}\p{N}#]+/u).filter((word) => word !== '');
  // `Length (cars)` is counted in cars, but `Length of cars` is not.
  const countsCars = /(?:[([]|\b(?:in|en) )[\p{L} -]+[)\]]?$|lengths$/iu.test(plain);
  for (const size of [3, 2, 1]) {
    const last = words.slice(-size);
    // `Length (m)` above `m` is not in millimetres.
    if (last.length > 1 && last.every((word) => word.length === 1)) continue;
    const unit = unitOf(last.join(''));
    if (unit && (unit !== 'car' || countsCars))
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
  readonly #seen = new Map<string, Meaning<Field>[]>();
  readonly #qualifiable: Field[];

  /**
   * `words` are written as `wordKey` gives them, best first; a `?` marks a weak one. After the header of a
   * `qualifiable` field, words in brackets are passed over: they are in `Wagon (UIC)`, but not in `Weight (empty)`.
   */
  constructor(words: Partial<Record<Field, string>>, qualifiable: Field[]) {
    this.#qualifiable = qualifiable;
    let rank = 0;
    for (const [field, list] of Object.entries(words) as [Field, string][]) {
      for (const word of list.trim().split(/\s+/)) {
        const key = word.replace('?', '');
        this.#meanings.set(key, [
          ...(this.#meanings.get(key) ?? []),
          { field, rank: rank++, isWeak: key !== word },
        ]);
      }
    }
  }

  meaningsOf(header: string): Meaning<Field>[] {
    if (header.length > LONGEST_HEADER || /\d\d/.test(header)) return [];
    // Every row is tested for being a header, and rows repeat their words.
    if (this.#seen.size > MOST_SEEN) this.#seen.clear();
    const meanings = this.#seen.get(header) ?? this.#lookUp(header);
    this.#seen.set(header, meanings);
    return meanings;
  }

  #lookUp(header: string): Meaning<Field>[] {
    const find = (name: string): Meaning<Field>[] | undefined =>
      this.#meanings.get(wordKey(name)) ?? this.#meanings.get(wordKey(splitUnit(name).name));
    const exact = find(header);
    if (exact) return exact;
    // `Länge / Longueur` says one thing twice, but `Weight / axle` does not.
    const [first = [], second = []] = header.replace(BRACKETED, '').split('/').map(find);
    return first.filter(({ field }) => this.#qualifiable.includes(field) || second[0]?.field === field);
  }

  /** How many different things the cells would name if they were headers. */
  readonly countHeaders = (cells: string[]): number => {
    const fields = new Set<Field>();
    for (const cell of cells.slice(0, 300)) {
      const meanings = this.meaningsOf(cell.trim());
      // Beside `Train`, `Departure` is a time.
      const meaning =
        meanings[0]?.isWeak && fields.has(meanings[0].field)
          ? meanings.find(({ isWeak }) => !isWeak)
          : meanings[0];
      if (meaning) fields.add(meaning.field);
    }
    return fields.size;
  };
}

/** Every first word joined with every second: `wagon car` and `no id` give `wagonno wagonid carno carid`. */
export const compounds = (firsts: string, seconds: string): string =>
  firsts
    .split(' ')
    .flatMap((first) => seconds.split(' ').map((second) => first + second))
    .join(' ');

/** Marks each of the words as weak. */
export const weak = (words: string): string => words.replace(/\S+/g, '$&?');
