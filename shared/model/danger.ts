/** The one reading of dangerous goods. Cars keep what was written, and everything that acts on it asks here. */
import type { Car } from './car.ts';
import { nameKey, type Text } from './text.ts';
import { labelsOfUnNumber, shuntingLabelOfUnNumber } from './un-numbers.ts';

type Goods = Pick<Car, 'dangerLabels' | 'unNumbers' | 'remark'>;

export interface Danger {
  /** As RID names them: `1` for `1.1D`, and `2.3` and `8` for `2.3+8`. A bare class stays `2`. */
  labels: string[];
  /** Four digits each, unless something else was written. */
  unNumbers: string[];
  /** The label cannot be worked out for all of its goods, so a separation may miss it. */
  isUnsure: boolean;
}

/** In a remark, it marks a car whose list names no label for its dangerous goods, as JMRI's do. */
export const HAZARDOUS = 'Hazardous';

const LABEL =
  /^(?:1(?:\.[1-6])?[A-HJ-LNS]?|2(?:\.[1-3])?|4(?:\.[1-3])?|[56](?:\.[12])?|[389]|7[A-EX]?|9A|1[35]|LQ)$/;
/** These classes have several labels, and none of their own. */
const BARE_CLASS = /^[2456]$/;
/** They say how to shunt, and nothing of the goods. */
const SHUNTING_LABELS = ['13', '15'] as const;
/** Goods of these classes often need the protective distance by a second label alone, as UN 1092 does. */
const MAY_HIDE_A_LABEL = ['2.2', '2.3', '6.1', '8'];
/** In a remark, it says that the labels are all that the wagon has. */
const PLACARDS_CHECKED = /(?<!not |nicht |no |keine )\b(placards checked|zettel geprüft)/i;
const WRITTEN_AS_CLASS = /^(class|klasse|classe|kl)\b/i;
const LIMITED_QUANTITIES = 'LQ';
const UN_NUMBER = /(?<![\p{L}\d])(?:UN|ONU)[ .:-]{0,2}(?:N[or°]\.?:? ?)?(\d{4})(?!\d)/giu;

/** The parts of a label as it was written: `Class 1,1 d (+15)` has `1.1D` and `15`. */
export const labelParts = (written: string): string[] =>
  written
    .normalize('NFKC')
    .replace(/(?<![\d.])(1,[1-6]|[24],[1-3]|[56],[12])(?![\d.])/g, (label) => label.replace(',', '.'))
    .replace(/(?<=(?<![\d.])(?:1\.[1-6]|[79])) (?=[a-z](?!\p{L}))/giu, '')
    .split(/[,;|+/&()[\]]|(?<=\d\p{L}?) (?=\d)/u)
    .map((part) => part.trim().replace(/^(class|klasse|classe|kl|div|division|label|rid)\.? ?(?=\d)/i, ''))
    .map((part) => (LABEL.test(part.toUpperCase()) ? part.toUpperCase() : part.replace(/^([1-9])\.0$/, '$1')))
    .filter((part) => part !== '');

export const isDangerLabel = (written: string): boolean =>
  labelParts(written).every((part) => LABEL.test(part));

/** The UN numbers that free text names, as in `UN 1017 chlorine`. */
export const unNumbersIn = (text: string): string[] =>
  Array.from(text.matchAll(UN_NUMBER), ([, number]) => number);

/** Label 1 stands for the divisions 1.1 to 1.3, and a compatibility letter changes no label. */
const standard = (part: string): string =>
  LABEL.test(part) ? part.replace(/^1(?:\.[1-3]|(\.[4-6]))?[A-S]?$/, '1$1') : nameKey(part);

/** Among other words, as in `Explosives 1.1D`, a label counts but is not relied on. */
const labelsAmongWords = (part: string): string[] =>
  LABEL.test(part) ? [] : part.split(' ').filter((word) => LABEL.test(word.toUpperCase()));

const classOf = (label: string): string => (/^(1[35]$|1\.|\D)/.test(label) ? label : label[0]);

/** What a car carries, or nothing if it has no dangerous goods. */
export function dangerOf({ dangerLabels = [], unNumbers = [], remark = '' }: Goods): Danger | undefined {
  if (dangerLabels.length + unNumbers.length + remark.length === 0) return undefined;
  const numbers = new Set([
    ...unNumbers.map(
      (number) => unNumbersIn(number)[0] ?? number.replace(/^\d+$/, (n) => n.padStart(4, '0')),
    ),
    ...unNumbersIn(remark),
  ]);
  const isMarked = remark.split('; ').includes(HAZARDOUS);
  if (dangerLabels.length + numbers.size === 0 && !isMarked) return undefined;

  const parts = dangerLabels.flatMap(labelParts);
  const stated = [...parts, ...parts.flatMap(labelsAmongWords)].map(standard);
  const ofGoods = stated.filter((label) => !SHUNTING_LABELS.some((shunting) => shunting === label));
  const isLimited = ofGoods.length > 0 && ofGoods.every((label) => label === LIMITED_QUANTITIES);
  const labelled = isLimited ? [] : [...numbers];
  // Numbers below 1000 are explosives. Label 1 is the strictest that they can have.
  const isExplosive =
    labelled.some((number) => /^0\d{3}$/.test(number)) && !ofGoods.some((label) => /^1(\.|$)/.test(label));
  const all = [...new Set([...stated, ...labelled.flatMap(labelsOfUnNumber), ...(isExplosive ? ['1'] : [])])];
  const unlisted = labelled.filter((number) => labelsOfUnNumber(number).length === 0).length;
  const hasUnlisted = unlisted > 0;
  // Each number that the table lacks needs a label that no other number accounts for.
  const further = [...new Set(ofGoods).difference(new Set(labelled.flatMap(labelsOfUnNumber)))];
  const mayBeClass =
    dangerLabels.some((label) => WRITTEN_AS_CLASS.test(label)) ||
    (further.length === unlisted && further.some((label) => MAY_HIDE_A_LABEL.includes(label)));
  const isSettled = (bare: string): boolean => all.some((label) => label.startsWith(`${bare}.`));
  const labels = all.filter((label) => !BARE_CLASS.test(label) || !isSettled(label) || hasUnlisted);
  const isUnsure =
    isExplosive ||
    labels.some((label) => !LABEL.test(label) || BARE_CLASS.test(label)) ||
    further.length < unlisted ||
    (hasUnlisted && mayBeClass && !PLACARDS_CHECKED.test(remark)) ||
    (ofGoods.length === 0 && isMarked && numbers.size === 0);
  return { labels, unNumbers: [...numbers], isUnsure };
}

/** Whether a car counts as bearing one of the labels that a rule names. A bare class counts as each of its labels. */
export function bearsLabel(car: Goods, labels: string[]): boolean {
  const own = dangerOf(car)?.labels;
  if (!own) return false;
  const covers = (wide: string, label: string): boolean => wide === label || wide === classOf(label);
  return labels
    .flatMap(labelParts)
    .map(standard)
    .some((named) => own.some((label) => covers(named, label) || covers(label, named)));
}

/** Labels 13 and 15, as stated or as they follow from its UN numbers. */
export function shuntingLabelsOf(car: Goods): ('13' | '15')[] {
  const { labels = [], unNumbers = [] } = dangerOf(car) ?? {};
  const implied = labels.join() === LIMITED_QUANTITIES ? [] : unNumbers.map(shuntingLabelOfUnNumber);
  return SHUNTING_LABELS.filter((label) => labels.includes(label) || implied.includes(label));
}

/** It has dangerous goods whose label cannot be worked out. Screen and paper flag it. */
export const hasUnsureLabel = (car: Goods): boolean => dangerOf(car)?.isUnsure ?? false;

/** The labels as the placards have them, then those that follow from its UN numbers. */
export function shownLabels(car: Goods): string[] {
  const written = (car.dangerLabels ?? []).flatMap(labelParts);
  const said = new Set([...written, ...written.flatMap(labelsAmongWords)].map(standard));
  const all = [...(dangerOf(car)?.labels ?? []), ...shuntingLabelsOf(car)];
  return [...new Set([...written, ...all.filter((label) => !said.has(label))])];
}

export const UNSURE_LABEL: Text = {
  en: 'danger label unknown: check the placards',
  de: 'Gefahrzettel unbekannt: am Wagen prüfen',
};
