/** One destination, however it was typed. */
import { nearMisses } from '../../shared/cells/near-miss.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Draft } from './draft.ts';
import { messages, type Place } from './messages.ts';
import type { Report } from './report.ts';

/** What is left of letters after a wrong code page: `Z�rich`, `ZÃ¼rich`, `Plze?`. */
const BROKEN_LETTERS = /\ufffd|[ÃÅ][\u0080-\u00bfŸœ–„ˆ™]|\p{L}\?\p{L}/u;

/** A doubt or a correction: `Ulm?`, `Ulm or Hof`, `Ulm -> Hof`. */
const UNDECIDED = /[ (]?\?\)?$|[-=]>|→|~~|\u0336| (or|oder|statt|instead of) /;

/** More names than any network has stations are not worth the memory of comparing them. */
const MOST_CHECKED = 20_000;

/** Gives each destination its first spelling, and points out those that are only much alike. */
export function alignSpellings(drafts: Draft[], report: Report): void {
  const places = new Map<string, Place>();
  const inFile = new Map<string, string>();
  for (const { entries, details, isOwn } of drafts) {
    // What Shuntplan kept apart stays apart.
    const firsts = isOwn ? new Map<string, string>() : inFile;
    for (const { car, place } of entries) {
      if (car.destination === undefined) continue;
      const key = nameKey(car.destination);
      car.destination = firsts.get(key) ?? car.destination;
      firsts.set(key, car.destination);
      if (!places.has(car.destination)) places.set(car.destination, place);
    }
    if (isOwn || !details.order) continue;
    const aligned = (names: string[]): string[] => [
      ...new Set(names.map((name) => firsts.get(nameKey(name)) ?? name)),
    ];
    details.order = { front: aligned(details.order.front), rear: aligned(details.order.rear) };
  }

  const names = [...places.keys()].slice(0, MOST_CHECKED);
  for (const { name, like } of nearMisses(names))
    report.warn(messages.nearMiss(name, like), places.get(name));
  for (const name of names) {
    if (BROKEN_LETTERS.test(name)) report.warn(messages.brokenLetters(name), places.get(name));
    else if (UNDECIDED.test(name)) report.warn(messages.undecided(name), places.get(name));
  }
}
