/** Rails as people name them. */
import { nameKey } from '../model/text.ts';
import { plainWords } from './words.ts';

const RAIL_WORD =
  /^(?:track|trk|rail|road|line|gleis|gl|voie|binario|spoor|tor|kolej|via|spar)? ?(?:(?:no|nr|n) (?=\d))?(?=.)/;

const looseKey = (name: string): string =>
  plainWords(name.replace(/^(\d+)\.0$/, '$1'))
    .replace(RAIL_WORD, '')
    .replace(/(?<!\d)0+(?=\d)/g, '')
    .replace(/(?<!\d) | (?!\d)/g, '');

/** The one rail that is meant. `Gleis 4` and `04` are rail 4, unless another could be meant as well. */
export function railMeant(written: string, names: string[]): string | undefined {
  const keys = [(name: string): string => name, nameKey, looseKey];
  const fitting = keys
    .map((key) => names.filter((name) => key(name) === key(written)))
    .find(({ length }) => length > 0);
  return fitting?.length === 1 ? fitting[0] : undefined;
}
