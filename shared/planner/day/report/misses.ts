/** Why each connection is missed. */
import type { CarNumber } from '../../../model/plan.ts';
import type { Miss } from '../../../model/situation.ts';
import { answersTo } from '../../../model/timetable.ts';
import type { Move } from '../../../model/move.ts';
import { staysBehind } from '../../../rules/rails.ts';
import type { MadeUp, Trail } from '../simulation/outcome.ts';
import type { Problem } from '../problem/problem.ts';
import { fitsIn, lacksBrakes, roomAfter } from '../problem/loading.ts';
import { isPass } from './moves.ts';

/** For each unit, the departure that takes it; and for each departure, its units in the order of coupling. */
export function loadsOf(
  { departures }: Problem,
  { work }: Trail,
): { leaves: Map<number, number>; loads: number[][] } {
  const loads = departures.map((): number[] => []);
  for (const one of work) if (!isPass(one)) loads[one.departure] = one.segments.flatMap(({ units }) => units);
  return {
    loads,
    leaves: new Map(loads.flatMap((units, departure) => units.map((unit) => [unit, departure]))),
  };
}

/** The misses that count, and those of cars that come too late for the train that they were booked or released on. */
export function missesIn(
  problem: Problem,
  trail: Trail,
  released: Move[] = [],
): { counted: Miss[]; tooLate: Miss[] } {
  const { units, departures, connections, blocks, arrivals, cars } = problem;
  const { loads, leaves } = loadsOf(problem, trail);
  const rooms = loads.map((load, index) =>
    roomAfter(
      departures[index],
      load.map((unit) => units[unit]),
    ),
  );
  const humped = new Map<number, { until: number; isCrowdedOut: boolean }>();
  const made: (MadeUp | undefined)[] = [];
  for (const work of trail.work) {
    if (!isPass(work)) made[work.departure] = work;
    else if (work.arrival !== undefined) {
      const pass = { until: work.until, isCrowdedOut: trail.crowdedOut.has(work.arrival) };
      for (const unit of arrivals[work.arrival].units) humped.set(unit, pass);
    }
  }

  function causeOf(unit: number, departure: number): Miss['cause'] {
    const block = units[unit].options.find((own) => blocks[own].departure === departure);
    const { from = 0, tooClose = [], lacksEngine = false } = made[departure] ?? {};
    if (block === undefined || tooClose.includes(unit)) return 'restriction';
    if (!fitsIn(rooms[departure], units[unit])) return 'train-full';
    const train = [...loads[departure], unit].map((own) => units[own]);
    if (lacksBrakes(problem, departures[departure], train)) return 'too-few-brakes';
    const pass = humped.get(unit);
    if (pass && pass.until > departures[departure].cutOff) return pass.isCrowdedOut ? 'no-rail' : 'hump-busy';
    if (lacksEngine || (pass && pass.until > from)) return 'no-time';
    return units[unit].isDangerous || blocks[block].endsIn !== block ? 'restriction' : 'no-rail';
  }

  const releasedOn = new Map<CarNumber, string>(
    released.flatMap((move) =>
      move.do === 'couple' ? move.cars.map((car) => [car, move.train] as const) : [],
    ),
  );
  const counted: Miss[] = [];
  const tooLate: Miss[] = [];
  units.forEach(({ cars: own, earliest }, unit) => {
    const taker = departures[leaves.get(unit) ?? -1];
    for (const car of own) {
      const reachable = connections[car - 1];
      const missing = (departure: string, cause: Miss['cause'], following: number): Miss => {
        const next = (taker ?? departures[reachable[following]])?.given.name;
        return { car, departure, cause, ...(next !== undefined && { next }) };
      };
      reachable.forEach((departure, place) => {
        if (departures[departure].cutOff >= (taker?.cutOff ?? Infinity)) return;
        counted.push(missing(departures[departure].given.name, causeOf(unit, departure), place + 1));
      });

      const { bookedOn } = cars[car - 1];
      if (staysBehind(cars[car - 1]) || (bookedOn === undefined && !releasedOn.has(car))) continue;
      const isBooked = (index: number): boolean =>
        bookedOn !== undefined && answersTo(departures[index].given, bookedOn);
      const hasItsTrain = reachable.some(isBooked);
      const meant = departures.findLast(
        ({ given, cutOff }, index) =>
          cutOff < earliest && (given.name === releasedOn.get(car) || (!hasItsTrain && isBooked(index))),
      );
      if (meant) tooLate.push(missing(meant.given.name, 'arrived-too-late', 0));
    }
  });
  return { counted, tooLate };
}
