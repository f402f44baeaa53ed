/** All wagons in the yard, as a list to be searched. */
import { plainWords, wordKey } from '../cells/words.ts';
import type { Car } from '../model/car.ts';
import { bearsLabel, dangerOf, isDangerLabel } from '../model/danger.ts';
import type { Place } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { Shift } from '../model/shift.ts';
import type { Time } from '../model/time.ts';
import type { Stay } from '../model/yard-now.ts';
import { instantOf } from '../model/zone.ts';
import { blocksByStation } from '../rules/blocks.ts';
import { isReleasedFrom, sidingAt } from '../rules/sidings.ts';

export interface ListedCar {
  number: CarNumber;
  car: Car;
  /** What it is sorted by. */
  block: string;
  place: Place & { position: number };
  /** When it came into the yard. Nothing for a wagon that is still expected. */
  since?: Time;
  /** The customer on whose siding it stands, and since when. Its days there end when it is released. */
  customer?: { name: string; since: Time; until?: Time };
  /** The departure that is to take it. */
  leavesWith?: string;
}

/** Longest waiting first. A train at a hump counts as there from its time on. */
export function inventoryOf(shift: Shift, stays: Record<CarNumber, Stay>, present: Time): ListedCar[] {
  const { yard, now, arrivals, departures } = shift;
  const blockOf = blocksByStation(yard);
  const takers = new Map(
    departures.flatMap(({ name, state, cars }) =>
      state === 'cancelled' ? [] : cars.map((car) => [car, name]),
    ),
  );
  const listed = now.rows.flatMap(({ place, cars }) => {
    const due = arrivals.find(({ trainId }) => trainId === place.trainId)?.arrival;
    const isDue = yard.kind !== 'flat' && due !== undefined && due <= present;
    const siding = sidingAt(place, yard);
    return cars.map((number, index): ListedCar => {
      const stay: Stay | undefined = stays[number];
      return {
        number,
        car: now.cars[number],
        block: blockOf(now.cars[number].destination ?? ''),
        place: { ...place, position: index + 1 },
        since: stay?.since ?? (isDue ? due : undefined),
        ...(siding?.customer &&
          stay && {
            customer: {
              name: siding.customer,
              since: stay.onRailSince ?? stay.since,
              ...(isReleasedFrom(siding, now.cars[number], yard) && { until: stay.releasedAt }),
            },
          }),
        leavesWith: takers.get(number),
      };
    });
  });
  const instants = new Map(
    [...new Set(listed.map(({ since }) => since))].map((since) => [
      since,
      since ? instantOf(since, yard) : Number.MAX_VALUE,
    ]),
  );
  return listed.sort((a, b) => (instants.get(a.since) ?? 0) - (instants.get(b.since) ?? 0));
}

/** `3` or `class 3` is a danger label, `1203` a UN number or the end of a wagon's, and other words are names. */
export function answersSearch({ car, block, place, customer }: ListedCar, typed: string): boolean {
  const text = typed.trim();
  if (text === '') return true;
  const unNumber = /^(?:UN ?)?(\d{4})$/i.exec(text)?.[1];
  if (unNumber && dangerOf(car)?.unNumbers.includes(unNumber)) return true;
  if (/\d/.test(text) && isDangerLabel(text)) return bearsLabel(car, [text]);
  const names = [
    car.destination,
    block,
    car.type,
    customer?.name,
    place.kind === 'rail' ? undefined : place.name,
  ];
  const words = plainWords(text);
  return (
    words !== '' &&
    (wordKey(car.id).includes(wordKey(text)) ||
      names.some((name) => name && plainWords(name).includes(words)))
  );
}
