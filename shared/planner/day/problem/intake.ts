import type { Place } from '../../../model/move.ts';
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Day } from '../../../model/situation.ts';
import { DAY_MINUTES } from '../../../model/timetable.ts';
import type { Yard } from '../../../model/yard.ts';
import { handlingOf, mayNotBeBumped } from '../../../rules/cuts.ts';
import { admissionTo, capacityOf, isReachable, leadCapacity, staysBehind } from '../../../rules/rails.ts';
import { barsFor } from '../../../rules/separation.ts';
import { inDeparture, LEAD, onRail, Standing } from '../../../standing/standing.ts';
import { startOf } from '../../../standing/start.ts';
import { minutesOfWork } from '../extra-minutes.ts';
import type { Parameters } from '../parameters.ts';
import { checkDay } from './checks.ts';
import { AFTER_ALL, Clock, NEVER } from './clock.ts';
import { forecastOf, samplesOf } from './forecast.ts';
import {
  type Arrival,
  carsOf,
  clearByOf,
  type Minutes,
  missesOf,
  NONE,
  type Problem,
  type Unit,
} from './problem.ts';
import { departuresFor, loadOf, timetableOf } from './timetable.ts';
import { blocksFor, runsOf, unitMaker } from './units.ts';

type Inbound = Omit<Arrival, 'units' | 'cars' | 'neededBy' | 'pins'> & {
  cars: CarNumber[];
  earliest: number;
};

function inboundOf(day: Day, clock: Clock, carsAt: (place: Place) => CarNumber[]): Inbound[] {
  const trains = day.arrivals.map(({ name, arrival = day.start }) => {
    const cars = carsAt({ kind: 'arrival', name });
    const came = clock.minuteOf(arrival);
    const ready = Math.ceil(came + clock.times.readyMinutes);
    const minutes = clock.pass(cars.length, clock.times.humpMinutes);
    return {
      name,
      cars,
      came,
      ready: Math.max(0, ready),
      fetching: clock.times.humpMinutes,
      minutes,
      earliest: ready + minutes,
    };
  });
  const held = carsAt(LEAD);
  return [
    { cars: held, came: 0, ready: 0, fetching: 0, minutes: clock.pass(held.length, 0), earliest: 0 },
    ...trains.sort((a, b) => a.came - b.came),
  ].filter(({ cars }) => cars.length > 0);
}

/** Gives the rails onto which the cars of a unit may be cut. */
function railsFor(yard: Yard): (own: PlannedCar[]) => Pick<Unit, 'ownRails' | 'rails' | 'pin' | 'isPinned'> {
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
      isPinned: pinnedTo !== undefined,
    };
  };
}

function minutesOf(yard: Yard, { cost }: Parameters, carsOfAPull: number): Minutes {
  const stated = minutesOfWork(yard);
  const pull = Math.max(stated.pull, cost.leastPull);
  const car = Math.max(stated.car, cost.leastCar);
  return {
    pull,
    car,
    furtherRail: Math.max(stated.furtherRail, cost.leastFurtherRail),
    drawUp: stated.drawUp,
    parkedCar: car + pull / carsOfAPull,
    sharedRail: cost.sharedRail + (yard.collectFrom === 'far-end' ? stated.drawUp : 0),
  };
}

function missCostOf(own: PlannedCar[], since: number, { cost }: Parameters): number {
  const has = (field: 'mustGo' | 'loaded'): number => Number(own.some((car) => car[field]));
  const days = Math.floor(Math.max(0, -since) / DAY_MINUTES);
  return cost.miss + has('mustGo') * cost.mustGo + has('loaded') * cost.loaded + days * cost.dayWaited;
}

export function problemOf(day: Day, parameters: Parameters): Problem {
  checkDay(day);
  const { yard } = day;
  const { cars, rows } = startOf(day);
  const start = new Standing(rows);
  const carsAt = (place: Place): CarNumber[] => [...start.carsAt(place)];
  const clock = new Clock(day);
  const bars = barsFor(cars, yard.separations);
  // One more car for each destination that usually comes gives it blocks, although none of its cars may be listed.
  const samples = samplesOf(day, cars, parameters);
  const all = [...cars, ...samples.map(({ car }) => car)];
  const timetable = timetableOf(day, all, (name) => carsAt(inDeparture(name)), clock, bars);
  const inbound = inboundOf(day, clock, carsAt);
  const standing = yard.rails.map(({ name }) => ({ cars: carsAt(onRail(name)), came: 0, earliest: 0 }));
  const sampled = { cars: samples.map((_, index) => cars.length + index + 1), came: 0, earliest: 0 };

  const serving = departuresFor(timetable);
  const connections = all.map((): number[] => []);
  for (const { cars: row, earliest } of [...standing, ...inbound, sampled]) {
    const reached = new Map<number[], number[]>();
    for (const car of row) {
      const trains = serving(all[car - 1]);
      connections[car - 1] =
        reached.get(trains) ?? trains.filter((index) => timetable[index].cutOff >= earliest);
      reached.set(trains, connections[car - 1]);
    }
  }

  const known = { cars: all, connections, timetable };
  const unitsIn = unitMaker(known);
  const listed: (typeof sampled)[] = [];
  const number = ({ cars, came, earliest }: typeof sampled): number[] =>
    unitsIn(cars).map((own) => listed.push({ cars: own, came, earliest }) - 1);
  const standingUnits = standing.map(number);
  const inboundUnits = inbound.map(number);
  number(sampled);

  const { blocks, options, departures, names } = blocksFor(
    known,
    listed.map((unit) => unit.cars),
    clock,
  );
  const railsOf = railsFor(yard);
  const hump = { ...yard, kind: 'hump' as const };
  const units = listed.map(({ cars: numbers, came, earliest }, index): Unit => {
    const own = carsOf(known, numbers);
    const since = own[0].since ? clock.minuteOf(own[0].since) : came;
    const { metres, tonnes, axles } = loadOf(own);
    const { ownRails, rails, pin, isPinned } = railsOf(own);
    return {
      cars: numbers,
      size: own.length,
      metres,
      tonnes,
      axles,
      since,
      earliest,
      missCost: missCostOf(own, since, parameters),
      surest: NONE,
      options: options[index],
      ownRails,
      rails,
      pin,
      isPinned,
      needsEngine: handlingOf(own, hump) !== undefined,
      isFragile: mayNotBeBumped(own[own.length - 1]),
      isDangerous: bars.some(({ barred }) => own.some((car) => barred.has(car))),
    };
  });
  const sampleUnits = units.splice(units.length - samples.length);
  units.forEach((own, unit) => {
    if (missesOf({ units, blocks, departures, connections }, unit, own.options[0]) === 0)
      own.surest = own.options[0];
  });

  const arrivals = inbound.map(({ name, came, ready, fetching, minutes, cars }, index): Arrival => {
    const own = inboundUnits[index];
    const neededBy = cars.reduce(
      (first, car) => Math.min(first, timetable[connections[car - 1][0]]?.cutOff ?? NEVER),
      NEVER,
    );
    const pins = own.map((unit) => units[unit].pin).filter((pin) => pin !== NONE);
    return { name, units: own, came, ready, cars: cars.length, fetching, minutes, neededBy, pins };
  });
  const usual = samples.map((sample, index) => ({ ...sample, unit: sampleUnits[index] }));
  const { expected, destinations } = forecastOf(
    { day, clock, parameters, arrivals, departures, blocks },
    names,
    usual,
  );

  const capacity = yard.rails.map((rail) => capacityOf(rail, yard));
  const isForAll = yard.rails.map((rail) => !admissionTo(rail, yard));
  const commonRails = [...capacity.keys()].filter((rail) => isForAll[rail] && capacity[rail] > 0);
  const wantRails = [...units, ...sampleUnits].filter(({ ownRails }) => ownRails.length === 0);
  const metres = loadOf(all).metres;
  const carM = metres / all.length || yard.defaultCarLengthM;
  const leadM = leadCapacity(yard);
  const longestM = Math.max(carM, ...capacity.map((own) => (own === Infinity ? metres : own)));
  const carsOfAPull = Math.max(1, Math.min(leadM, longestM) / carM);
  const runsOn = standingUnits.map((own) => runsOf(own, (a, b) => options[a][0] === options[b][0]).length);
  const lastCutOff = departures.findLast(({ cutOff }) => cutOff < AFTER_ALL)?.cutOff;

  return {
    day,
    cars,
    clock,
    parameters,
    minutes: minutesOf(yard, parameters, carsOfAPull),
    isFarEnd: yard.collectFrom === 'far-end',
    capacity,
    canPull: yard.rails.map((rail) => isReachable(rail, 'hump-end')),
    canCollect: yard.rails.map((rail) => isReachable(rail, yard.collectFrom)),
    isForAll,
    commonRails,
    hasPlenty:
      commonRails.length >= new Set(wantRails.map((unit) => blocks[unit.options[0]].destination)).size,
    standing: standingUnits,
    plainestFirst: [...capacity.keys()]
      .filter((rail) => runsOn[rail] > 0)
      .sort((a, b) => runsOn[a] - runsOn[b]),
    leadM,
    longestM,
    carM,
    usualPass: Math.max(1, clock.pulling(Math.min(all.length, carsOfAPull), 1)),
    engines: yard.makeUpEngines ?? 0,
    hasEngineCuts: units.some(({ needsEngine }) => needsEngine),
    units,
    standingUnits: standingUnits.flat().length,
    destinations,
    expected,
    isGuess: false,
    blocks,
    arrivals,
    departures,
    connections,
    clearBy: clearByOf(arrivals, yard),
    end: Math.max(arrivals.at(-1)?.ready ?? 0, lastCutOff === undefined ? 0 : lastCutOff + clock.couple),
    bars,
  };
}
