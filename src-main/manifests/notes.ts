/** Finds the wagons that the words around a table speak of. */
import { carKey, carsNamedIn, isSoundUic } from '../../shared/cells/car-id.ts';
import { cautionsIn } from '../../shared/cells/cautions.ts';
import { heed, heedForAll } from './cautions.ts';
import type { Draft, Entry, Note } from './draft.ts';
import { isEngineNumber } from './engines.ts';
import { LIMITS } from './limits.ts';
import { messages } from './messages.ts';
import type { Report } from './report.ts';
import { once } from './table/cells.ts';

const EXCEPT =
  /(?<!\p{L})(except|other than|but not|apart from|au(ß|ss)er|ausgenommen|sauf|tranne|behalve|excepto|utom)(?!\p{L})/iu;
const RANGE = /\d (through|thru|to|bis|jusqu'au|[-–]) (\p{L}+ )?[A-Z\d]/u;
/** A footnote, a legend, a heading, or words for other wagons than the one above. */
const POINTS_ELSEWHERE =
  /^\*[^*]+$|^\w{1,4} ?=|:$|\b(all|any|every|first|last|next|following|cars|wagons|alle|erste\w?|letzte\w?|folgende\w?|tous|(car|wagon|wagen|pos\w*)\.? \d{1,3})\b/i;
/** A form has boxes for the train's two ends. */
const END_OF_TRAIN = /^(first|last|rear|tail|erster|letzter|schluss)\D{0,24}[\d -]+$/i;

/** `A through C` means the wagons between them too, and `except B` means all others of its train. */
function carsMeant(text: string, named: Entry[], drafts: Draft[]): Entry[] {
  const rule = text.slice(0, Math.max(0, text.search(EXCEPT)));
  const isException = cautionsIn(rule).length > 0 && carsNamedIn(rule).length === 0;
  if (!isException && !(named.length === 2 && RANGE.test(text))) return named;
  const train = drafts.find(({ entries }) => named.every((entry) => entries.includes(entry)))?.entries;
  if (!train) return isException ? [] : named;
  if (isException) return train.filter((entry) => !named.includes(entry));
  const places = named.map((entry) => train.indexOf(entry));
  return train.slice(Math.min(...places), Math.max(...places) + 1);
}

/** A caution goes to the wagon that it names, or else to the one right above it. */
export function heedNotes(drafts: Draft[], notes: Note[], report: Report): void {
  const entries = once(() => drafts.flatMap((draft) => draft.entries));
  const byId = once(() => new Map(entries().map((entry) => [carKey(entry.car.id), entry])));
  const byRow = once(
    () => new Map(entries().map((entry) => [`${entry.place.sheet} ${entry.place.row}`, entry])),
  );
  let general = 0;
  for (const { text, place, title, isCell, isUnderCar, mayBeCar } of notes) {
    const isCaution = !isCell && cautionsIn(text).length > 0;
    const ids = carsNamedIn(text);
    if (!isCaution && !mayBeCar && ids.length === 0) continue;
    const named = ids.flatMap((id) => byId().get(carKey(id)) ?? []);
    const isUnlisted = ids.some((id) => isSoundUic(id) && !isEngineNumber(id) && !byId().has(id));
    if (mayBeCar && (isUnlisted || named.length === 0 || !isCaution))
      report.error(messages.strayCar(text), place);
    else if (isUnlisted) report.warn(messages.strayCar(text), place);
    else if (isCaution) {
      const isOnAbove = isUnderCar && !POINTS_ELSEWHERE.test(text);
      const above = isOnAbove ? byRow().get(`${place.sheet} ${(place.row ?? 0) - 1}`) : undefined;
      const meant = named.length > 0 ? carsMeant(text, named, drafts) : above ? [above] : [];
      for (const { car } of meant) heed({ car, place }, { text }, report);
      if (meant.length > 0 || general++ >= LIMITS.problems) continue;
      const titled = drafts.filter((draft) => title && draft.title === title);
      heedForAll(
        titled.length > 0 ? titled.flatMap((draft) => draft.entries) : entries(),
        text,
        place,
        report,
      );
    } else if (named.length > 0 && !isCell && !title && !END_OF_TRAIN.test(text))
      report.warn(messages.noteOnCar(text), place);
  }
}

const PAGE_OF = /\b(?:page|seite|blatt|sheet) (\d{1,3}) ?(?:of|von|sur|\/) ?(\d{1,3})\b/i;

/** A list that says how many pages it has may have lost some. */
export function checkPages(notes: Note[], report: Report): void {
  const pages = notes.flatMap(({ text, place }) => {
    const [, page, all] = PAGE_OF.exec(text) ?? [];
    return page ? { page: Number(page), all: Number(all), place } : [];
  });
  const last = pages.at(-1);
  if (last && last.page < last.all) report.warn(messages.pagesMissing(last.page, last.all), last.place);
}
