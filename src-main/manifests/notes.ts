/** Finds the wagons that the words around a table speak of. */
import { carKey, carsNamedIn, isSoundUic, uicNumbersIn } from '../../shared/cells/car-id.ts';
import { cautionsIn } from '../../shared/cells/cautions.ts';
import { heed, heedForAll } from './cautions.ts';
import type { Draft, Note } from './draft.ts';
import { isEngineNumber } from './engines.ts';
import { LIMITS } from './limits.ts';
import { messages } from './messages.ts';
import type { Report } from './report.ts';
import { once } from './table/cells.ts';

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
    if (!isCaution && !mayBeCar && uicNumbersIn(text) === 0) continue;
    const ids = carsNamedIn(text);
    const named = ids.flatMap((id) => byId().get(carKey(id)) ?? []);
    const isUnlisted = ids.some((id) => isSoundUic(id) && !isEngineNumber(id) && !byId().has(id));
    if (mayBeCar && (isUnlisted || named.length === 0 || !isCaution))
      report.error(messages.strayCar(text), place);
    else if (isUnlisted) report.warn(messages.strayCar(text), place);
    else if (isCaution) {
      const above = isUnderCar ? byRow().get(`${place.sheet} ${(place.row ?? 0) - 1}`) : undefined;
      const meant = named.length === 0 && above ? [above] : named;
      for (const { car } of meant) heed({ car, place }, { text }, report);
      if (meant.length > 0 || general++ >= LIMITS.problems) continue;
      const titled = drafts.filter((draft) => title && draft.title === title);
      heedForAll(
        titled.length > 0 ? titled.flatMap((draft) => draft.entries) : entries(),
        text,
        place,
        report,
      );
    }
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
