/** Which cars stay coupled, and in which blocks they may leave. */
import type { CarNumber, PlannedCar } from '../../../model/plan.ts';
import type { Clock } from './clock.ts';
import { type Block, carsOf, type Departure } from './problem.ts';
import type { Timetabled } from './timetable.ts';

interface Known {
  cars: PlannedCar[];
  connections: number[][];
  timetable: Timetabled[];
}

/** Cuts a list wherever two neighbours do not belong together. */
export function runsOf<Item>(items: Item[], belong: (ahead: Item, behind: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, at) => {
    if (at > 0 && belong(items[at - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

const destinationsOf = (known: Known, unit: CarNumber[]): string[] =>
  runsOf(carsOf(known, unit), (a, b) => a.destination === b.destination).map(([car]) => car.destination);

/** The departures that can take all the cars of a unit as they stand. */
function departuresOf(known: Known, unit: CarNumber[]): number[] {
  const [first, second, third] = destinationsOf(known, unit);
  if (third !== undefined) return [];
  return known.connections[unit[0] - 1].filter((index) => {
    const { takes, given } = known.timetable[index];
    const place = takes.indexOf(first);
    const meet =
      second === undefined || (given.anyOrder ? takes.includes(second) : takes[place + 1] === second);
    return (
      place >= 0 && meet && unit.every((car, at) => at === 0 || known.connections[car - 1].includes(index))
    );
  });
}

/**
 * Gives the units of a row of cars. A group is parted only beside a defective car, or where its cars could not leave
 * together. One that has a held car stays whole.
 */
export function unitMaker(known: Known): (row: CarNumber[]) => CarNumber[][] {
  const car = (number: CarNumber): PlannedCar => known.cars[number - 1];
  const meetings = new Set<string>();

  function mayStayWhole(group: CarNumber[]): boolean {
    if (group.length === 1 || group.some((number) => car(number).held)) return true;
    if (group.every((number) => known.connections[number - 1].length === 0)) return true;
    const [departure] = departuresOf(known, group);
    const [first, second] = destinationsOf(known, group);
    if (departure === undefined || second === undefined) return departure !== undefined;
    // Two blocks meet in only one place.
    const ends = [`${departure} behind ${first}`, `${departure} ahead of ${second}`];
    if (ends.some((end) => meetings.has(end)) || meetings.has(`${departure} ${second} ${first}`))
      return false;
    for (const end of [...ends, `${departure} ${first} ${second}`]) meetings.add(end);
    return true;
  }

  const areCoupled = (a: CarNumber, b: CarNumber): boolean =>
    car(a).group !== undefined && car(a).group === car(b).group && !car(a).defective === !car(b).defective;
  const leaveAlike = (a: CarNumber, b: CarNumber): boolean =>
    car(a).destination === car(b).destination && car(a).bookedOn === car(b).bookedOn;

  return (row) =>
    runsOf(row, areCoupled).flatMap((group) => (mayStayWhole(group) ? [group] : runsOf(group, leaveAlike)));
}

/** The places in a destination's part of a train. */
const [FRONT, MIDDLE, REAR, MEETING] = [0, 1, 2, 3];

function placeOf(cars: PlannedCar[]): number {
  if (cars[0].destination !== cars[cars.length - 1].destination) return MEETING;
  if (cars.some(({ restrictions }) => restrictions?.includes('front'))) return FRONT;
  return cars.some(({ restrictions }) => restrictions?.includes('rear')) ? REAR : MIDDLE;
}

/** Makes the blocks that the units need, and gives each unit its options. */
export function blocksFor(
  known: Known,
  units: CarNumber[][],
  clock: Clock,
): { blocks: Block[]; options: number[][]; departures: Departure[]; names: string[] } {
  const { timetable } = known;
  const blocks: (Pick<Block, 'departure' | 'endsIn' | 'end'> & {
    name: string;
    place: number;
    next?: string;
  })[] = [];
  const byDestination = [...timetable, undefined].map(() => new Map<string, number[]>());

  function blockOf(departure: number, destination: string, place: number, next?: string): number {
    const own = byDestination[departure].get(destination) ?? [];
    byDestination[departure].set(destination, own);
    const found = own.find((block) => blocks[block].place === place && blocks[block].next === next);
    if (found !== undefined) return found;
    const end = place === FRONT ? 'front' : place === REAR ? 'rear' : undefined;
    own.push(blocks.push({ departure, endsIn: blocks.length, end, name: destination, place, next }) - 1);
    own.sort((a, b) => blocks[a].place - blocks[b].place);
    const made = blocks.length - 1;
    if (next !== undefined) blockOf(departure, next, MIDDLE);
    return made;
  }

  function optionsOf(unit: CarNumber[]): number[] {
    const cars = carsOf(known, unit);
    const [first, second] = destinationsOf(known, unit);
    const place = placeOf(cars);
    return [
      ...departuresOf(known, unit).map((departure) => blockOf(departure, first, place, second)),
      blockOf(timetable.length, cars[0].defective ? '' : first, MIDDLE),
    ];
  }

  // Single cars with one list of connections have the same options, which matters over many days.
  const shared = new Map<number[], number[]>();
  const options = units.map((unit) => {
    const connections = known.connections[unit[0] - 1];
    if (unit.length > 1 || connections.length === 0 || known.cars[unit[0] - 1].restrictions)
      return optionsOf(unit);
    const own = shared.get(connections) ?? optionsOf(unit);
    shared.set(connections, own);
    return own;
  });
  for (const block of blocks) {
    if (block.next !== undefined)
      block.endsIn = byDestination[block.departure].get(block.next)?.[0] ?? block.endsIn;
  }

  const departures = timetable.map(({ takes, adjoins, ...timetabled }, index): Departure => {
    const present = takes.filter((name) => byDestination[index].has(name));
    const last = present.length - 1;
    const free: [number, number] = [
      Number(adjoins !== undefined && present[0] === adjoins),
      adjoins !== undefined && present[last] === adjoins ? last : present.length,
    ];
    const destinations = present.map((name) => byDestination[index].get(name) ?? []);
    const own = destinations.flat();
    return {
      ...timetabled,
      minutes: clock.makingUp(destinations.length, 1),
      blocks: own,
      destinations,
      free: timetabled.given.anyOrder ? free : [0, 0],
      hasEnds: own.some((block) => blocks[block].end),
    };
  });
  const names = [...new Set(blocks.map(({ name }) => name))];
  const indexOf = new Map(names.map((name, index) => [name, index]));
  return {
    blocks: blocks.map(({ departure, name, endsIn, end }) => ({
      departure,
      destination: indexOf.get(name) ?? 0,
      carsATrain: 0,
      firstTrain: 0,
      endTrain: 0,
      endsIn,
      end,
    })),
    options,
    departures,
    names,
  };
}
