import type { Place } from '../../../model/move.ts';
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import type { Yard } from '../../../model/yard.ts';

import {
  admissionTo,
  capacityOf,
  isReachable,
  leadCapacity,
  metresOf,
  staysBehind,
} from '../../../rules/rails.ts';
import { barsFor } from '../../../rules/separation.ts';
import { inDeparture, LEAD, onRail, Standing } from '../../../standing/standing.ts';
import { startOf } from '../../../standing/start.ts';
import { checkDay } from './checks.ts';
import { AFTER_ALL, Clock, NEVER } from './clock.ts';
import { type Arrival, carsOf, NONE, type Problem, type Unit } from './problem.ts';
import { departuresFor, timetableOf, tonnesOf } from './timetable.ts';
import { blocksFor, unitMaker } from './units.ts';

type Inbound = Omit<Arrival, 'units' | 'neededBy' | 'pins'> & { cars: CarNumber[]; earliest: number };

function inboundOf(day: Day, clock: Clock, carsAt: (place: Place) => CarNumber[]): Inbound[] {
  const trains = day.arrivals.map(({ name, arrival = day.start }) => {
    const cars = carsAt({ kind: 'arrival', name });
    const came = clock.minuteOf(arrival);
    const ready = Math.ceil(came + clock.times.readyMinutes);
    const minutes = clock.pass(cars.length, clock.times.humpMinutes);
    return { name, cars, came, ready: Math.max(0, ready), minutes, earliest: ready + minutes };
  });
  const held = carsAt(LEAD);
  return [
    { cars: held, came: 0, ready: 0, minutes: clock.pass(held.length, 0), earliest: 0 },
    ...trains.sort((a, b) => a.came - b.came),
  ].filter(({ cars }) => cars.length > 0);
}

/** More trains than arrival rails may be there at the start, and then as many may be there later. */
function clearByOf(inbound: Inbound[], { arrivalRails = Infinity }: Yard): number[] {
  const came = inbound.flatMap(({ name, came }) => (name === undefined ? [] : came));
  const limit = Math.max(arrivalRails, came.filter((minute) => minute <= 0).length);
  return inbound.map((_, place) => {
    const trainsBefore = place - (inbound.length - came.length);
    return trainsBefore < 0 ? NEVER : (came[trainsBefore + limit] ?? NEVER);
  });
}

/** Gives the rails onto which the cars of a unit may be cut. */
function railsFor(yard: Yard): (own: PlannedCar[]) => Pick<Unit, 'ownRails' | 'rails' | 'pin'> {
  const usable = [...yard.rails.keys()].filter((rail) => capacityOf(yard.rails[rail], yard) > 0);
  const admits = yard.rails.map((rail) => admissionTo(rail, yard));
  const rails = usable.filter((rail) => !admits[rail]);
  const repair = usable.filter((rail) => yard.rails[rail].purpose === 'repair');
  const kept = usable.filter((rail) => !yard.rails[rail].purpose && admits[rail]);

  return (own) => {
    const pinnedTo = own.find((car) => car.pinnedTo !== undefined)?.pinnedTo;
    const staying = own.some(staysBehind);
    const forThem = kept.filter((rail) => own.every((car) => admits[rail]?.(car)));
    // A car that stays would block the rail of its destination.
    const ownRails = own[0].defective ? repair : staying ? [] : forThem;
    return {
      ownRails,
      rails: staying && forThem.length > 0 ? [...rails, ...forThem] : rails,
      pin:
        pinnedTo === undefined ? NONE : (usable.find((rail) => yard.rails[rail].name === pinnedTo) ?? NONE),
    };
  };
}

export function problemOf(day: Day): Problem {
  checkDay(day);
  const { yard } = day;
  const { cars, rows } = startOf(day);
  const start = new Standing(rows);
  const carsAt = (place: Place): CarNumber[] => [...start.carsAt(place)];
  const clock = new Clock(day);
  const bars = barsFor(cars, yard.separations);
  const timetable = timetableOf(day, cars, (name) => carsAt(inDeparture(name)), clock, bars);
  const inbound = inboundOf(day, clock, carsAt);
  const standing = yard.rails.map(({ name }) => ({ cars: carsAt(onRail(name)), earliest: 0 }));

  const serving = departuresFor(timetable);
  const connections = cars.map((): number[] => []);
  for (const { cars: row, earliest } of [...standing, ...inbound]) {
    const reached = new Map<number[], number[]>();
    for (const car of row) {
      const all = serving(cars[car - 1]);
      connections[car - 1] = reached.get(all) ?? all.filter((index) => timetable[index].cutOff >= earliest);
      reached.set(all, connections[car - 1]);
    }
  }

  const known = { cars, connections, timetable };
  const unitsIn = unitMaker(known);
  const listed: { cars: CarNumber[]; earliest: number }[] = [];
  const number = ({ cars, earliest }: { cars: CarNumber[]; earliest: number }): number[] =>
    unitsIn(cars).map((own) => listed.push({ cars: own, earliest }) - 1);
  const standingUnits = standing.map(number);
  const inboundUnits = inbound.map(number);

  const { blocks, options, departures } = blocksFor(
    known,
    listed.map((unit) => unit.cars),
  );
  const railsOf = railsFor(yard);
  const units = listed.map(({ cars: numbers, earliest }, index): Unit => {
    const own = carsOf(known, numbers);
    return {
      cars: numbers,
      metres: metresOf(own, yard),
      tonnes: tonnesOf(own),
      earliest,
      options: options[index],
      ...railsOf(own),
      isDangerous: bars.some(({ barred }) => own.some((car) => barred.has(car))),
    };
  });

  const arrivals = inbound.map(({ name, came, ready, minutes, cars }, index): Arrival => {
    const cutOffs = cars.map((car) => timetable[connections[car - 1][0]]?.cutOff ?? NEVER);
    const own = inboundUnits[index];
    const pins = own.map((unit) => units[unit].pin).filter((pin) => pin !== NONE);
    return {
      name,
      came,
      ready,
      minutes,
      units: own,
      neededBy: cutOffs.reduce((a, b) => Math.min(a, b)),
      pins,
    };
  });
  const lastCutOff = departures.findLast(({ cutOff }) => cutOff < AFTER_ALL)?.cutOff;

  return {
    day,
    cars,
    clock,
    isFarEnd: yard.collectFrom === 'far-end',
    capacity: yard.rails.map((rail) => capacityOf(rail, yard)),
    canPull: yard.rails.map((rail) => isReachable(rail, 'hump-end')),
    canCollect: yard.rails.map((rail) => isReachable(rail, yard.collectFrom)),
    isForAll: yard.rails.map((rail) => !admissionTo(rail, yard)),
    standing: standingUnits,
    leadM: leadCapacity(yard),
    units,
    blocks,
    arrivals,
    departures,
    connections,
    clearBy: clearByOf(inbound, yard),
    end: Math.max(arrivals.at(-1)?.ready ?? 0, lastCutOff === undefined ? 0 : lastCutOff + clock.couple),
    bars,
  };
}
