/** Plans keep what is in a car's fields. A caution that stands anywhere else is asked about, and moved there. */
import { type Caution, cautionsIn } from '../../shared/cells/cautions.ts';
import type { Car } from '../../shared/model/car.ts';
import {
  apply,
  heeded,
  isKept,
  joinedRemark,
  LONGEST_REMARK,
  RULED_OUT,
  SHUNTING_RESTRICTIONS,
} from '../../shared/model/cautions.ts';
import { dangerOf, hasUnsureLabel, unNumbersIn } from '../../shared/model/danger.ts';
import type { Entry } from './draft.ts';
import { messages, type Place } from './messages.ts';
import { questions } from './questions.ts';
import type { Report } from './report.ts';

export function addRemark(car: Car, text: string): void {
  if (text !== '' && !car.remark?.includes(text)) car.remark = joinedRemark(car.remark, text);
}

/** A remark binds by itself, so it has to say that its words were turned down. */
function ruleOut(car: Car): void {
  if (!car.remark?.endsWith(RULED_OUT))
    car.remark = `${car.remark?.slice(0, LONGEST_REMARK - RULED_OUT.length - 1)} ${RULED_OUT}`;
}

interface Source {
  text: string;
  /** What was found, where that is not all that `text` says. */
  cautions?: Caution[];
  /** The user has ruled it out, or Shuntplan wrote it: it is only pointed out. */
  isSettled?: boolean;
  /** It binds whatever the user says, so nothing is asked. */
  isBinding?: boolean;
}

/** Asks whether the cautions in a text hold for a car, and acts on the answer. */
export function heed({ car, place }: Entry, source: Source, report: Report): void {
  const { text, cautions = cautionsIn(text), isSettled, isBinding } = source;
  for (const caution of cautions) {
    if (isKept(car, caution)) continue;
    const { kind } = caution;
    // The model reads a UN number in the remark, so there is nothing to choose.
    const isRead =
      isBinding ||
      (kind === 'danger' &&
        car.remark?.includes(text) &&
        (unNumbersIn(text).length > 0 || (isSettled && dangerOf(heeded(car)))));
    if (isSettled) {
      if (!isRead && !isKept(heeded(car), caution))
        report.warn(messages.cautionIgnored(car.id, text, caution), place);
      continue;
    }
    const asking = { assume: kind === 'damage' ? 'ignore' : 'apply', quietly: true, confirm: true };
    const isApplied = isRead || report.ask(questions.caution(kind, text), asking) === 'apply';
    if (isApplied) apply(car, caution);
    if (isApplied || kind === 'damage') addRemark(car, text);
    else if (kind !== 'notice' && car.remark?.includes(text)) ruleOut(car);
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

export function checkDanger(entry: Entry, isOwn: boolean | undefined, report: Report): void {
  const { car, place } = entry;
  const labels = dangerOf(car)?.labels;
  if (!labels) return;
  for (const [label, restriction] of Object.entries(SHUNTING_RESTRICTIONS)) {
    const cautions: Caution[] = labels.includes(label) ? [{ kind: 'caution', restriction }] : [];
    heed(entry, { text: `RID ${label}`, cautions, isSettled: isOwn, isBinding: true }, report);
  }
  const written = [...(car.dangerLabels ?? []), ...(car.unNumbers ?? []).map((number) => `UN ${number}`)];
  if (hasUnsureLabel(car))
    report.warn(messages.unsureLabel(car.id, written.join(', ') || (car.remark ?? '')), place);
}
