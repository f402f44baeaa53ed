/** The checks that a train passes, whatever its format. */
import { carKey, hasRightCheckDigit, isNorthAmerican } from '../../shared/cells/car-id.ts';
import { refuse } from '../../shared/cells/messages.ts';
import { type Car, carSchema, isUicNumber, uicCheckDigit } from '../../shared/model/car.ts';
import { type Train, trainSchema } from '../../shared/model/train.ts';
import { checkDanger } from './cautions.ts';
import type { Draft, Entry } from './draft.ts';
import { leaveOutEngines } from './engines.ts';
import { LIMITS } from './limits.ts';
import { messages, type Place } from './messages.ts';
import type { Report } from './report.ts';
import { alignSpellings } from './spellings.ts';
import { validated } from './validate.ts';

/** With this many repeats, a mistake in typing is not the cause. */
const REPEATS_OF_A_LOG = 10;

export function finishTrains(drafts: Draft[], report: Report): Train[] {
  if (drafts.length === 1) checkFirstPosition(drafts[0].entries, report);
  leaveOutEngines(drafts, report);
  const cars = finishCars(drafts, report);
  const trains = drafts.flatMap((draft, index) => finishTrain(draft, cars[index], report) ?? []);
  checkSharedCars(drafts, report);
  return trains;
}

/** The cars of each draft, checked and in their order. */
export function finishCars(drafts: Draft[], report: Report): Car[][] {
  const count = drafts.reduce((sum, { entries }) => sum + entries.length, 0);
  if (count > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
  if (drafts.length === 0 && !report.failed) refuse(messages.noCars);
  alignSpellings(drafts, report);
  return drafts.map(({ entries, isOwn }) => {
    if (report.full) return [];
    for (const entry of entries) checkDanger(entry, isOwn, report);
    checkRepeats(entries, report);
    checkNumbers(entries, report);
    return inOrder(entries, report).flatMap(({ car, place }) =>
      report.full ? [] : (validated(carSchema, car, place, report) ?? []),
    );
  });
}

function finishTrain(
  { name, details, entries, place }: Draft,
  cars: Car[],
  report: Report,
): Train | undefined {
  if (report.full) return undefined;
  const unknown = entries.filter(({ car }) => car.destination === undefined);
  if (unknown.length > 0) {
    const isWhole = unknown.length === entries.length;
    report.warn(messages.noDestinations(name, unknown.length), isWhole ? {} : unknown[0].place);
  }
  const train = validated(trainSchema, { name, cars: [], ...details }, place, report);
  return train && { ...train, cars };
}

function checkRepeats(entries: Entry[], report: Report): void {
  const firsts = new Map<string, Place>();
  const repeats = entries.flatMap(({ car: { id }, place }) => {
    const first = firsts.get(carKey(id));
    if (!first) firsts.set(carKey(id), place);
    return first ? [{ id, place, first }] : [];
  });
  if (repeats.length >= REPEATS_OF_A_LOG)
    report.error(messages.log(repeats.length, repeats[0].id), repeats[0].place);
  else for (const { id, place, first } of repeats) report.error(messages.carTwice(id, first), place);
}

/** A wagon in two trains shows a copied sheet or an older version of a list, unless their times differ. */
function checkSharedCars(drafts: Draft[], report: Report): void {
  if (drafts.length === 1) return;
  const seen = new Map<string, Draft>();
  for (const draft of drafts.filter(({ isOwn }) => !isOwn)) {
    // Numbers such as 1 or W1 may start again in each train.
    const entries = draft.entries.filter(({ car: { id } }) => isUicNumber(id) || isNorthAmerican(id));
    for (const { car, place } of entries) {
      const other = seen.get(carKey(car.id)) ?? draft;
      if (other !== draft && other.details.arrival === draft.details.arrival)
        return report.warn(messages.carInTwoTrains(car.id, other.name, draft.name), place);
      seen.set(carKey(car.id), draft);
    }
  }
}

function checkNumbers(entries: Entry[], report: Report): void {
  const isMostlyUic = entries.filter(({ car }) => isUicNumber(car.id)).length * 2 >= entries.length;
  for (const { car, place } of entries) {
    const { id } = car;
    if (isUicNumber(id) && !hasRightCheckDigit(id))
      report.warn(messages.checkDigit(id, uicCheckDigit(id)), place);
    // A digit lost, added or typed as a letter, or a line of the footer.
    if (isMostlyUic && !isUicNumber(id) && /^(\D{0,3}\d){10,14}\D?$|^\d{0,3}$|^\D+$/.test(id))
      report.warn(messages.oddDigits(id), place);
  }
}

const countsInTens = (entries: Entry[]): boolean => entries.every(({ position = 0 }) => position % 10 === 0);

/** A list that starts late has lost its head. Unlisted locomotives may take the first two places. */
function checkFirstPosition(entries: Entry[], report: Report): void {
  const first = entries.reduce((least, { position = 0 }) => Math.min(least, position), Infinity);
  if (first > 3 && !countsInTens(entries) && !report.failed) report.warn(messages.lateStart(first));
}

/** Positions decide the order, where the file gives them. */
function inOrder(entries: Entry[], report: Report): Entry[] {
  const placed = entries.filter(
    (entry): entry is Entry & { position: number } => entry.position !== undefined,
  );
  if (placed.length === 0) return entries;
  // A row that could not be read has left a gap of its own.
  const hadErrors = report.failed;
  for (const { car, position, place } of entries) {
    if (position === undefined && !hadErrors) report.error(messages.noPosition(car.id), place);
  }
  placed.sort((a, b) => a.position - b.position);
  // Lists that count in tens have no gaps.
  const step = countsInTens(placed) ? 10 : 1;
  placed.slice(1).forEach(({ position, place }, index) => {
    const before = placed[index];
    if (position === before.position) report.error(messages.positionTwice(position, before.place), place);
    if (position > before.position + step && !hadErrors)
      report.warn(messages.positionGap(before.position, position), place);
  });
  return [...placed, ...entries.filter(({ position }) => position === undefined)];
}
