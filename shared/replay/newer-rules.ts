/** Rules that stored plans may predate. Such a plan still opens, with a note on each that it breaks. */
import { formatCarId } from '../model/car.ts';
import { type CarNumber, carOf, type Note, type Plan } from '../model/plan.ts';
import { nameKey, type Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import type { Lapse } from './moves.ts';
import type { Breach } from './restrictions.ts';

const idOf = (plan: Plan, car: CarNumber): string => formatCarId(carOf(plan, car).id);

/**
 * Goods that stand too close only if a label is read for more than its letters, such as 1.1D for 1, or if an assumed
 * length protects nothing.
 */
export function isByWiderReading([rule, cars]: Breach, plan: Plan, yard: Yard | undefined): boolean {
  const bears = (car: CarNumber, labels: string[]): boolean =>
    (carOf(plan, car).dangerLabels ?? []).some((own) => labels.map(nameKey).includes(nameKey(own)));
  if (rule !== 'separation') return false;
  const [first, last] = cars.map((car) => plan.outbound.indexOf(car)).sort((a, b) => a - b);
  return (
    plan.outbound.slice(first + 1, last).some((car) => carOf(plan, car).lengthAssumed) ||
    !yard?.separations.some(({ labels, from }) => bears(cars[0], labels) && bears(cars[1], from))
  );
}

const LAPSES: Record<Lapse['rule'], (id: string, rail: string) => Text> = {
  bumping: (id, rail) => ({
    en: `The cut with wagon ${id} rolls free onto a wagon on rail ${rail} that must not be bumped. Have the engine set it down, or plan again.`,
    de: `Der Ablauf mit Wagen ${id} läuft auf Gleis ${rail} frei auf einen Wagen, auf den nichts auflaufen darf. Setzen Sie ihn mit der Lok ab oder planen Sie neu.`,
  }),
  access: (id, rail) => ({
    en: `The engine is sent to rail ${rail} for wagon ${id}, but other wagons stand in its way. Plan again.`,
    de: `Die Lok soll Wagen ${id} von Gleis ${rail} holen, doch andere Wagen stehen ihr im Weg. Planen Sie neu.`,
  }),
};

export const noteOnLapse = ({ rule, rail, cars }: Lapse, plan: Plan): Note => ({
  text: LAPSES[rule](idOf(plan, cars[0]), rail),
  cars,
  broken: rule,
});

export function noteOnCloseGoods([broken, cars]: Breach, plan: Plan): Note {
  const [one, other] = cars.map((car) => idOf(plan, car));
  const text = {
    en: `Dangerous goods too close: wagons ${one} and ${other} must be kept apart. Plan again, or add barrier wagons.`,
    de: `Gefahrgut zu dicht: Die Wagen ${one} und ${other} brauchen Abstand. Planen Sie neu oder stellen Sie Schutzwagen ein.`,
  };
  return { text, cars, broken };
}
