import { restrictionOf, restrictionWords } from '../../shared/cells/words.ts';
import { type Restriction, RESTRICTIONS } from '../../shared/model/car.ts';
import { Invalid } from '../grid/invalid.ts';
import { matching } from '../grid/suggestions.ts';
import { showList } from '../grid/values.ts';
import { restrictionNames, words } from './words.ts';

export const showRestrictions = (restrictions: Restriction[] = []): string =>
  showList(restrictions.map((restriction) => restrictionNames[restriction]));

export function readRestrictions(text: string): Restriction[] {
  const restrictions = new Set<Restriction>();
  for (const word of restrictionWords(text)) {
    const restriction = restrictionOf(word);
    if (!restriction) throw new Invalid(words.notRestriction(word));
    restrictions.add(restriction);
  }
  if (restrictions.has('front') && restrictions.has('rear')) throw new Invalid(words.frontAndRear);
  return [...restrictions];
}

/** What has been typed so far, with each restriction that could come next. */
export function suggestRestrictions(text: string): string[] {
  const typed = restrictionWords(text);
  const had = typed.flatMap((word) => restrictionOf(word) ?? []);
  const begun = typed.find((word) => !restrictionOf(word)) ?? '';
  const others = RESTRICTIONS.filter((other) => !had.includes(other)).map((other) => restrictionNames[other]);
  return matching(others, begun).map((name) => (had.length ? showList([showRestrictions(had), name]) : name));
}
