import { distance } from 'fastest-levenshtein';
import { wordKey } from './words.ts';

/** Comparing every pair is quadratic, so past this many names only accents and punctuation are compared. */
const MOST_COMPARED = 500;
const SHORTEST_TYPO = 5;
const SHORTEST_SWAP = 4;

interface Spelling {
  name: string;
  /** Without accents and punctuation, and with `ue` for `ü` taken as `u`. */
  folded: string;
  /** Its numbers and single letters, which tell Hall A from Hall B on purpose. */
  labels: string;
}

const spellingOf = (name: string): Spelling => ({
  name,
  folded: wordKey(name).replace(/(?<=[aou])e/g, ''),
  labels: (name.toLowerCase().match(/\d+|(?<!\p{L})\p{L}{1,2}(?!\p{L})/gu) ?? []).join(),
});

const sortedLetters = (word: string): string => [...word].sort().join('');

/** One letter more, less or other, or two letters swapped. */
function isTypo({ folded: a, labels }: Spelling, { folded: b, labels: otherLabels }: Spelling): boolean {
  if (labels !== otherLabels || Math.abs(a.length - b.length) > 1) return false;
  const length = Math.max(a.length, b.length);
  if (length < SHORTEST_SWAP) return false;
  const edits = distance(a, b);
  return edits === 1 ? length >= SHORTEST_TYPO : edits === 2 && sortedLetters(a) === sortedLetters(b);
}

/** Among different destinations, each that is much like an earlier one. */
export function nearMisses(names: string[]): { name: string; like: string }[] {
  const seen = new Map<string, Spelling>();
  return names.flatMap((name) => {
    const spelling = spellingOf(name);
    const compared = names.length > MOST_COMPARED ? [] : [...seen.values()];
    const like = seen.get(spelling.folded) ?? compared.find((earlier) => isTypo(earlier, spelling));
    if (!like && spelling.folded !== '') seen.set(spelling.folded, spelling);
    return like ? [{ name, like: like.name }] : [];
  });
}
