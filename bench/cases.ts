import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Destinations } from '../shared/solver/solution.ts';

/** One line of a JSON-lines file. */
export interface Case {
  name: string;
  train: Destinations;
  /** The optimum, if it is known. */
  rails?: number;
}

export interface CaseSet {
  name: string;
  cases: Case[];
}

/** The objects of a JSON-lines file, each with a name. `parse` throws unless one has what is `needed`. */
export function readLines<Parsed>(
  file: string,
  needed: string,
  parse: (line: Record<string, unknown>) => Parsed,
): (Parsed & { name: string })[] {
  const cases = readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((text, index) => {
      if (!text.trim()) return [];
      const place = `${file}, line ${index + 1}`;
      try {
        const line = JSON.parse(text.trim());
        return [{ name: place, ...line, ...parse(line) }];
      } catch (cause) {
        throw new Error(`${place} is not a JSON object with ${needed}.`, { cause });
      }
    });
  if (cases.length === 0) throw new Error(`${file} is empty.`);
  return cases;
}

export const readCases = (file: string): CaseSet => ({
  name: basename(file),
  cases: readLines(file, 'a "train" list', ({ train }) => {
    if (!Array.isArray(train)) throw new TypeError('No list');
    return { train };
  }),
});
