/** What a message says of a wagon in codes: its dangerous goods, restrictions and group. */
import { restrictionOf } from '../../shared/cells/words.ts';
import type { Car } from '../../shared/model/car.ts';
import { dangerOf } from '../../shared/model/danger.ts';
import { labelsOfUnNumber } from '../../shared/model/un-numbers.ts';
import {
  asRemark,
  END_OF_GROUP,
  INSIDE_GROUP,
  LOAD_CODES,
  RESTRICTION_CODES,
} from '../manifests/formats/taf-codes.ts';

const DANGER_LABELS = /^(1(\.[456])?|[24]\.[1-3]|[56]\.[12]|[389]|7[A-EX]|9A)$/;
const CLASSES = /^[27]$/;
const LIMITED_QUANTITIES = 'LQ';
/** The message has the shunting labels as restrictions: no humping and no loose shunting, or care. */
const SHUNTING_LABEL_CODES: Record<string, string[] | undefined> = { 13: ['70'], 15: ['15', '16'] };
const MOST_LABELS = 5;
const SHUNTING_CODES = ['15', '16', '41', '42', '70', '71'];

/** The labels and UN numbers for which the message has no code. */
export function uncodedGoods(car: Car): string[] {
  const { labels = [], unNumbers = [] } = dangerOf(car) ?? {};
  const hasCode = (label: string): boolean =>
    DANGER_LABELS.test(label) ||
    CLASSES.test(label) ||
    label === LIMITED_QUANTITIES ||
    label in SHUNTING_LABEL_CODES;
  return [
    ...labels.filter((label) => !hasCode(label)),
    ...unNumbers.filter((number) => !/^(?!0000)\d{4}$/.test(number)).map((number) => `UN ${number}`),
  ];
}

function indications(labels: string[], number?: string): object[] {
  const coded = labels.filter((label) => DANGER_LABELS.test(label));
  const classes = labels.filter((label) => CLASSES.test(label));
  const count = Math.max(1, classes.length, Math.ceil(coded.length / MOST_LABELS));
  return Array.from({ length: count }, (_, index) => ({
    UN_Number: number,
    DangerLabel: coded.slice(index * MOST_LABELS, (index + 1) * MOST_LABELS),
    RID_Class: classes[index],
    LimitedQuantityIndicator: labels.includes(LIMITED_QUANTITIES) || undefined,
  }));
}

/** A label goes with the UN number that it is known to belong to. Any other stands without one. */
export function goodsOf(car: Car): object[] {
  const danger = dangerOf(car);
  if (!danger) return [];
  const { unNumbers } = danger;
  // A label that is only assumed, to be safe, is not passed on as a fact.
  const known = [
    ...(dangerOf({ dangerLabels: car.dangerLabels })?.labels ?? []),
    ...unNumbers.flatMap(labelsOfUnNumber),
  ];
  const labels = danger.labels.filter((label) => known.includes(label) && !(label in SHUNTING_LABEL_CODES));
  if (unNumbers.length === 0 && labels.length === 0 && danger.labels.length > 0) return [];
  if (unNumbers.length <= 1) return indications(labels, unNumbers[0]);
  const labelsOf = (number: string): string[] =>
    labels.filter((label) => labelsOfUnNumber(number).includes(label));
  const others = labels.filter((label) => !unNumbers.flatMap(labelsOf).includes(label));
  return [
    ...unNumbers.flatMap((number) => indications(labelsOf(number), number)),
    ...(others.length > 0 ? indications(others) : []),
  ];
}

function groupCodes(place: number, cars: Car[]): string[] {
  const { group } = cars[place];
  const coupled = [place - 1, place + 1].filter(
    (other) => group !== undefined && cars[other]?.group === group,
  );
  return [[], [END_OF_GROUP], [INSIDE_GROUP]][coupled.length];
}

/** Codes that came with a message and have no field were kept in the remark, and go on from there. */
export function codesOf(place: number, cars: Car[]): { restrictions: string[]; loads: string[] } {
  const car = cars[place];
  const remarked = (codes: typeof LOAD_CODES): string[] =>
    [...codes].flatMap(([code, words]) => (car.remark?.includes(asRemark(code, words)) ? code : []));
  const restrictions = new Set([
    ...SHUNTING_CODES.filter((code) => car.restrictions?.some((own) => own === restrictionOf(code))),
    ...(dangerOf(car)?.labels ?? []).flatMap((label) => SHUNTING_LABEL_CODES[label] ?? []),
    ...groupCodes(place, cars),
    ...remarked(RESTRICTION_CODES),
  ]);
  return { restrictions: [...restrictions], loads: remarked(LOAD_CODES) };
}
