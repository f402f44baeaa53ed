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

export function readCases(file: string): CaseSet {
  const lines = readFileSync(file, 'utf8').split('\n');
  const cases = lines.flatMap((line, i) =>
    line.trim() ? [parseCase(line.trim(), `${file}, line ${i + 1}`)] : [],
  );
  if (cases.length === 0) throw new Error(`${file} holds no trains.`);
  return { name: basename(file), cases };
}

function parseCase(line: string, place: string): Case {
  try {
    const parsed = JSON.parse(line);
    if (Array.isArray(parsed.train)) return { name: place, ...parsed };
  } catch (cause) {
    throw new Error(`${place} is not a JSON object.`, { cause });
  }
  throw new Error(`${place} has no "train" list.`);
}
