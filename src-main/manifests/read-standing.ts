/** A yard check is a wagon list that names rails where others name trains. */
import { CAR_HEADERS } from '../../shared/cells/car-headers.ts';
import { carKey } from '../../shared/cells/car-id.ts';
import { refuse } from '../../shared/cells/messages.ts';
import type { StandingReading } from '../../shared/model/reading.ts';
import { nameKey } from '../../shared/model/text.ts';
import { settleRailDirection } from './direction.ts';
import type { Draft } from './draft.ts';
import { isObject } from './formats/json.ts';
import { type NamedFile, open } from './formats/open.ts';
import { readOwnJson } from './formats/own-json.ts';
import { messages, type Place } from './messages.ts';
import { type Choices, understand } from './reading.ts';
import type { Report } from './report.ts';
import { readWagonList } from './table/wagon-list.ts';
import { finishCars } from './trains.ts';

/** Gives each rail's cars from the far end. Bad input is never thrown: it is in the reading's problems. */
export async function readStanding(file: NamedFile, choices: Choices = {}): Promise<StandingReading> {
  const { value: standing = [], ...understanding } = await understand(file.name, choices, async (report) => {
    const drafts = await readRails(file, choices, report);
    checkEachOnce(drafts, report);
    return finishCars(drafts, report).map((cars, index) => ({ rail: drafts[index].name, cars }));
  });
  return { standing, ...understanding };
}

async function readRails(file: NamedFile, choices: Choices, report: Report): Promise<Draft[]> {
  const content = await open(file, CAR_HEADERS.countHeaders, report);
  if (content.format === 'sheets') {
    const { drafts, notes } = readWagonList(content.sheets, 'rail', choices, report);
    settleRailDirection(drafts, notes, report);
    return drafts;
  }
  const value = content.format === 'json' ? content.value : undefined;
  const rails = isObject(value) ? value.standing : value;
  if (
    !Array.isArray(rails) ||
    !rails.every((item) => /^[^]{1,200}$/.test(String(item?.rail ?? '').trim()) && Array.isArray(item.cars))
  )
    refuse(messages.notStanding);
  return readOwnJson(
    rails.map(({ rail, cars }) => ({ name: String(rail).trim(), cars })),
    report,
  );
}

function checkEachOnce(drafts: Draft[], report: Report): void {
  const rails = new Set<string>();
  const cars = new Map<string, { draft: Draft; place: Place }>();
  for (const draft of drafts) {
    if (rails.has(nameKey(draft.name))) report.error(messages.railTwice(draft.name), draft.place);
    rails.add(nameKey(draft.name));
    const elsewhere = draft.entries.find(({ place }) => place.sheet !== draft.place.sheet);
    if (elsewhere) report.warn(messages.railOnTwoSheets(draft.name, draft.place), elsewhere.place);
    for (const { car, place } of draft.entries) {
      const first = cars.get(carKey(car.id));
      if (!first) cars.set(carKey(car.id), { draft, place });
      else if (first.draft !== draft) report.error(messages.carOnTwoRails(car.id, first.place), place);
    }
  }
}
