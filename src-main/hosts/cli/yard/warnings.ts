/** What the user should check, although there is a plan. */
import { closest, distance } from 'fastest-levenshtein';
import type { Shift } from '../../../../shared/model/shift.ts';
import type { DayPlan, MakeUpPlan, Situation, YardPlan } from '../../../../shared/model/situation.ts';
import { counted, nameKey } from '../../../../shared/model/text.ts';

import { destinationsAmong } from '../../../../shared/rules/blocks.ts';
import { unknownOfBrakes } from '../../../../shared/rules/brake-checks.ts';
import { unruledGoodsIn } from '../../../../shared/rules/breaches.ts';
import { staysBehind } from '../../../../shared/rules/rails.ts';

/** Wagons that no departure takes often stay on purpose. But a slip in a name would strand them too. */
function strandedCars({ yard, departures }: Situation, { cars }: YardPlan): string[] {
  const spell = destinationsAmong(cars, yard);
  const named = [...new Set(departures.flatMap(({ destinations }) => destinations))];
  const served = new Set(spell(named));
  const idle = new Map(
    named.filter((name) => spell([name]).length === 0).map((name) => [nameKey(name), name]),
  );
  const staying = Map.groupBy(
    cars.filter((car) => !served.has(car.destination) && !staysBehind(car)),
    ({ destination }) => destination,
  );
  if (idle.size === 0) return [];
  return [...staying].flatMap(([destination, own]) => {
    const key = nameKey(destination);
    const nearest = closest(key, [...idle.keys()]);
    const digitsOf = (name: string): string => name.replace(/\D/g, '');
    if (distance(key, nearest) > key.length / 3 || digitsOf(key) !== digitsOf(nearest)) return [];
    return `No departure takes the ${counted(own.length, 'wagon', 'wagons')} for "${destination}", and no wagon goes to "${idle.get(nearest)}". Is one misspelt?`;
  });
}

export const warningsOn = (situation: Situation, plan: DayPlan | MakeUpPlan): string[] => [
  ...strandedCars(situation, plan),
  ...plan.departures
    .flatMap(({ cars }) => unruledGoodsIn({ cars, carOf: (car) => plan.cars[car - 1], yard: situation.yard }))
    .map(({ text }) => text.en),
  ...plan.notes.filter(({ broken }) => broken).map(({ text }) => text.en),
];

/** For the trains whose timetable speaks of brakes: too few, or why there is no percentage. */
export const brakeWarnings = ({ departures, now }: Shift): string[] =>
  departures.flatMap((departure) => {
    const { name, breaches, minBrakePercent, engineBrakedT } = departure;
    const cars = departure.cars.map((car) => now.cars[car]);
    const isReckoned = cars.length > 0 && (minBrakePercent ?? engineBrakedT) !== undefined;
    return [
      ...breaches.flatMap(({ rule, text }) => (rule === 'brakes' || rule === 'unbraked' ? text : [])),
      ...(isReckoned ? unknownOfBrakes(cars, departure) : []),
    ].map(({ en }) => `Train ${name}: ${en}`);
  });
