/** Plans keep what is in a car's fields. A caution that stands anywhere else is asked about, and moved there. */
import { type Caution, cautionsIn } from '../../shared/cells/cautions.ts';
import { type Car, carSchema } from '../../shared/model/car.ts';
import { dangerOf, HAZARDOUS, hasUnsureLabel, unNumbersIn } from '../../shared/model/danger.ts';
import type { Entry } from './draft.ts';
import { messages, type Place } from './messages.ts';
import { questions } from './questions.ts';
import type { Report } from './report.ts';

const LONGEST_REMARK = carSchema.shape.remark.unwrap().maxLength ?? Infinity;

export function addRemark(car: Car, text: string): void {
  if (text !== '' && !car.remark?.includes(text))
    car.remark = [car.remark, text].filter(Boolean).join('; ').slice(0, LONGEST_REMARK);
}

/** Adds to one of a car's lists. */
export function addTo<Key extends 'restrictions' | 'dangerLabels' | 'unNumbers'>(
  car: Car,
  key: Key,
  items: NonNullable<Car[Key]>,
): void {
  if (items.length > 0) car[key] = [...new Set([...(car[key] ?? []), ...items])] as Car[Key];
}

function isKept(car: Car, caution: Caution): boolean {
  const has = (...wanted: string[]): boolean =>
    car.restrictions?.some((own) => wanted.includes(own)) ?? false;
  switch (caution.kind) {
    case 'caution':
      return (
        has(caution.restriction) ||
        (caution.restriction === 'care' && has('special-care')) ||
        (caution.restriction === 'set-down' && has('no-hump'))
      );
    case 'danger':
      return (
        (car.dangerLabels !== undefined || car.unNumbers !== undefined) &&
        caution.unNumbers.every((number) => car.unNumbers?.includes(number)) &&
        caution.labels.every((label) => car.dangerLabels?.some((own) => own.startsWith(label)))
      );
    case 'defect':
    case 'damage':
      return car.defective !== undefined;
    case 'hold':
      return car.held !== undefined;
    case 'notice':
      return false;
  }
}

function apply(car: Car, caution: Caution): void {
  if (caution.kind === 'caution') addTo(car, 'restrictions', [caution.restriction]);
  else if (caution.kind === 'hold') car.held = true;
  else if (caution.kind === 'danger') {
    addTo(car, 'dangerLabels', caution.labels);
    addTo(car, 'unNumbers', caution.unNumbers);
    if (!dangerOf(car))
      car.remark = [HAZARDOUS, car.remark].filter(Boolean).join('; ').slice(0, LONGEST_REMARK);
  } else if (caution.kind !== 'notice') car.defective = true;
}

interface Source {
  text: string;
  /** What was found, where that is not all that `text` says. */
  cautions?: Caution[];
  /** The user has ruled it out, or Shuntplan wrote it: it is only pointed out. */
  isSettled?: boolean;
}

/** Asks whether the cautions in a text hold for a car, and acts on the answer. */
export function heed({ car, place }: Entry, source: Source, report: Report): void {
  const { text, cautions = cautionsIn(text), isSettled } = source;
  for (const caution of cautions) {
    if (isKept(car, caution)) continue;
    const { kind } = caution;
    // The model reads a UN number in the remark, so there is nothing to choose.
    const isRead =
      kind === 'danger' &&
      car.remark?.includes(text) &&
      (unNumbersIn(text).length > 0 || (isSettled && dangerOf(car)));
    if (isSettled) {
      if (!isRead) report.warn(messages.cautionIgnored(car.id, text, caution), place);
      continue;
    }
    const asking = { assume: kind === 'damage' ? 'ignore' : 'apply', quietly: true, confirm: true };
    const isApplied = isRead || report.ask(questions.caution(kind, text), asking) === 'apply';
    if (isApplied) apply(car, caution);
    if (isApplied || kind === 'damage') addRemark(car, text);
    const said = isApplied ? messages.cautionApplied : messages.cautionIgnored;
    report.warn(said(car.id, text, caution), place, isRead ? {} : { question: kind });
  }
}

/** For words that belong to no one car, such as a title. */
export function heedForAll(entries: Entry[], text: string, place: Place, report: Report): void {
  const lacking = cautionsIn(text).filter(
    // A train with dangerous goods is often marked so as a whole.
    (caution) => !entries.some(({ car }) => isKept(car, caution)),
  );
  if (lacking.length === 0) return;
  const answer = report.ask(questions.generalCaution(text), {
    assume: 'ignore',
    quietly: true,
    confirm: true,
  });
  if (answer === 'apply') for (const { car } of entries) for (const caution of lacking) apply(car, caution);
  report.warn(messages.generalCaution(text, answer === 'apply'), place, { question: 'all-wagons' });
}

/** RID's shunting labels are restrictions by another name. */
const SHUNTING_LABELS = { 13: 'care', 15: 'set-down' } as const;

export function checkDanger(entry: Entry, isOwn: boolean | undefined, report: Report): void {
  const { car, place } = entry;
  const labels = dangerOf(car)?.labels;
  if (!labels) return;
  for (const [label, restriction] of Object.entries(SHUNTING_LABELS)) {
    const cautions: Caution[] = labels.includes(label) ? [{ kind: 'caution', restriction }] : [];
    heed(entry, { text: `RID ${label}`, cautions, isSettled: isOwn }, report);
  }
  const written = [...(car.dangerLabels ?? []), ...(car.unNumbers ?? []).map((number) => `UN ${number}`)];
  if (hasUnsureLabel(car))
    report.warn(messages.unsureLabel(car.id, written.join(', ') || (car.remark ?? '')), place);
}
