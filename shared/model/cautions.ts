/** A caution binds however it came in: in its own field, in the remark, or through a label or a UN number. */
import { type Caution, cautionsIn } from '../cells/cautions.ts';
import { type Car, carSchema } from './car.ts';
import { bearsLabel, dangerOf, HAZARDOUS, shuntingLabelsOf } from './danger.ts';

/** In a remark, it says that the dispatcher has decided that the words before it do not count. */
export const RULED_OUT = '(ruled out)';

/** RID's shunting labels are restrictions by another name. */
export const SHUNTING_RESTRICTIONS = { 13: 'care', 15: 'set-down' } as const;

const LISTS = ['restrictions', 'dangerLabels', 'unNumbers'] as const;
export const LONGEST_REMARK = carSchema.shape.remark.unwrap().maxLength ?? Infinity;

export const joinedRemark = (...parts: (string | undefined)[]): string =>
  parts.filter(Boolean).join('; ').slice(0, LONGEST_REMARK);

/** Adds to one of a car's lists. */
export function addTo<Key extends (typeof LISTS)[number]>(
  car: Car,
  key: Key,
  items: NonNullable<Car[Key]>,
): void {
  if (items.length > 0) car[key] = [...new Set([...(car[key] ?? []), ...items])] as Car[Key];
}

/** Whether the car's own fields say it already, or have settled it the other way. */
export function isKept(car: Car, caution: Caution): boolean {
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

/** Writes a caution into the car's own fields. */
export function apply(car: Car, caution: Caution): void {
  if (caution.kind === 'caution') addTo(car, 'restrictions', [caution.restriction]);
  else if (caution.kind === 'hold') car.held = true;
  else if (caution.kind === 'danger') {
    addTo(car, 'dangerLabels', caution.labels);
    addTo(car, 'unNumbers', caution.unNumbers);
    if (!dangerOf(car)) car.remark = joinedRemark(HAZARDOUS, car.remark);
  } else if (caution.kind !== 'notice') car.defective = true;
}

/** Damage may or may not stop a car, and for a notice plans have no rule. The crew reads both in the remark. */
const bindingIn = (remark = ''): Caution[] =>
  cautionsIn(remark.split(RULED_OUT).at(-1) ?? '').filter(
    ({ kind }) => kind !== 'damage' && kind !== 'notice',
  );

function isRead(car: Car, caution: Caution): boolean {
  if (caution.kind !== 'danger') return isKept(car, caution);
  const known = dangerOf(car)?.unNumbers;
  return (
    known !== undefined &&
    caution.unNumbers.every((number) => known.includes(number)) &&
    caution.labels.every((label) => bearsLabel(car, [label]))
  );
}

/** The car with every caution in its own field. Plans, checks and paper all take a car so. */
export function heeded<Known extends Car>(given: Known): Known {
  if (!given.remark && !given.dangerLabels && !given.unNumbers) return given;
  const car = { ...given };
  for (const caution of bindingIn(car.remark)) if (!isRead(car, caution)) apply(car, caution);
  for (const label of shuntingLabelsOf(car)) {
    const caution: Caution = { kind: 'caution', restriction: SHUNTING_RESTRICTIONS[label] };
    if (!isKept(car, caution)) apply(car, caution);
  }
  return car;
}

/** A car as a newer list has it, with the cautions that were known of it added. */
export function withCautionsOf(known: Car, listed: Car): Car {
  const car = { ...listed };
  for (const key of LISTS) {
    if (known[key]) Object.assign(car, { [key]: [...new Set([...known[key], ...(listed[key] ?? [])])] });
  }
  for (const mark of ['defective', 'held'] as const) if (known[mark]) car[mark] ??= true;
  const [was = '', is = ''] = [known.remark, listed.remark];
  if (bindingIn(was).length === 0 || is.includes(was)) return car;
  // Words that stood before a ruling out would not count.
  const parts = is.includes(RULED_OUT) ? [is, was] : [was, is];
  return { ...car, remark: was.includes(is) ? was : joinedRemark(...parts) };
}

/** A car by a list that may say less than is known. No caution is lost. */
export const withNews = (known: Car, listed: Car): Car => ({ ...known, ...withCautionsOf(known, listed) });
