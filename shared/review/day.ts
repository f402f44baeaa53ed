/** A past period as a day to be planned: the wagons as they stood and came, and the trains as they left. */
import { dateOf } from '../model/calendar.ts';
import { closedSpans } from '../model/closure.ts';
import type { Day } from '../model/situation.ts';
import { nameKey } from '../model/text.ts';
import { timeAt } from '../model/zone.ts';
import { cutOffOf } from '../shift/times.ts';
import type { OnRail, Past, PastCar } from './past.ts';

const byTurn = (a: OnRail, b: OnRail): number => a.entry - b.entry || a.index - b.index;

/**
 * The yard is as it is today. A train whose making-up had begun is left out with its wagons, and so is a wagon that was
 * entered by hand after the beginning.
 */
export function dayOf({ yard, period, from, until, cars, runs }: Past): Day {
  const start = timeAt(from, yard);
  const trains = runs.flatMap(({ departure, left, cars }) =>
    left === undefined ? [] : { cars, departure: { ...departure, departure: timeAt(left, yard) } },
  );
  const onRailAtStart = ({ onRails }: PastCar): OnRail | undefined =>
    onRails.find((stay) => stay.from < from && stay.until >= from);
  const isCoupledAtStart = (car: PastCar): boolean =>
    car.firstMoved < from && car.onRails.every((stay) => stay.until < from);

  const coupled = new Set(cars.filter(isCoupledAtStart).map(({ number }) => number));
  const begun = trains.filter(
    ({ departure, cars }) =>
      (cutOffOf(departure, yard) ?? start) < start || cars.some((car) => coupled.has(car)),
  );
  const leftOut = coupled.union(new Set(begun.flatMap(({ cars }) => cars)));
  const planned = cars.filter(({ number }) => !leftOut.has(number));

  const standing = planned.flatMap((past) => {
    const stay = onRailAtStart(past);
    return stay && yard.rails.some(({ name }) => name === stay.rail) ? { stay, car: past.car } : [];
  });
  const arriving = planned.filter((car) => car.train && !onRailAtStart(car));
  const names = new Map<string, number>();
  /** The day of the month does not tell all trains of a long period apart. */
  function unique(name: string): string {
    const count = (names.get(nameKey(name)) ?? 0) + 1;
    names.set(nameKey(name), count);
    return count > 1 ? `${name} (${count})` : name;
  }

  return {
    yard: {
      ...yard,
      // The trains did wait, however many they were.
      arrivalRails: undefined,
      humpClosed: closedSpans(yard.humpClosed, { from: period.from, until: timeAt(until, yard) }, yard).map(
        ({ from, until }) => ({ from, until }),
      ),
    },
    start,
    standing: [
      ...Map.groupBy(
        standing.toSorted((a, b) => byTurn(a.stay, b.stay)),
        ({ stay }) => stay.rail,
      ),
    ].map(([rail, cars]) => ({ rail, cars: cars.map(({ car }) => car) })),
    arrivals: [...Map.groupBy(arriving, ({ train }) => train)].map(([train, own]) => ({
      name: unique(`${train?.name}/${dateOf(timeAt(own[0].came, yard)).slice('yyyy-mm-'.length)}`),
      arrival: timeAt(own[0].came, yard),
      cars: own
        .toSorted((a, b) => (a.onRails[0] && b.onRails[0] ? byTurn(a.onRails[0], b.onRails[0]) : 0))
        .map(({ car }) => car),
    })),
    departures: trains
      .filter((train) => !begun.includes(train))
      .map(({ departure }) => ({ ...departure, name: unique(departure.name) })),
  };
}
