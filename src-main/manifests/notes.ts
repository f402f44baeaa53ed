/** Finds the wagons that the words around a table speak of. */
import { carKey, carsNamedIn } from '../../shared/cells/car-id.ts';
import { cautionsIn } from '../../shared/cells/cautions.ts';
import { heed, heedForAll } from './cautions.ts';
import type { Draft, Entry, Note } from './draft.ts';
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
  for (const { text, place, title, isHeader, isUnderCar, mayBeCar } of notes) {
    const isCaution = !isHeader && cautionsIn(text).length > 0;
    if (!isCaution && !mayBeCar) continue;
    const named = carsNamedIn(text).map((id) => byId().get(carKey(id)));
    const above = isUnderCar ? byRow().get(`${place.sheet} ${(place.row ?? 0) - 1}`) : undefined;
    const meant = [...named.filter((entry) => entry !== undefined)] as Entry[];
    if (mayBeCar && (meant.length < named.length || !isCaution)) report.error(messages.strayCar(text), place);
    else if (meant.length > 0 || above)
      for (const { car } of meant.length > 0 ? meant : [above as Entry])
        heed({ car, place }, { text }, report);
    else if (general++ < LIMITS.problems) {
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
