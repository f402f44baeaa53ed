/** Plans the setting out and setting in that puts a coupled train right. The day is planned from where that ends. */
import { type Move, remarshals } from '../../model/move.ts';
import type { CarNumber } from '../../model/plan.ts';
import { nameKey } from '../../model/text.ts';
import type { Rail } from '../../model/yard.ts';
import { blocksByStation } from '../../rules/blocks.ts';
import { breachesOf, type TrainToCheck } from '../../rules/breaches.ts';
import { admissionTo, capacityOf, fitsLead, isReachable, metresOf, SLACK_M } from '../../rules/rails.ts';
import { firstObstacle } from '../../standing/obstacles.ts';
import { inDeparture, onRail, Standing } from '../../standing/standing.ts';
import { type Change, changed, firstToMend, waysToMend } from './changes.ts';

export interface RemarshalRequest extends Omit<TrainToCheck, 'cars'> {
  name: string;
  /** The rails that the engine may use. */
  rails: Rail[];
  /** The open moves of the plan that the crews have. Its remarshalling is kept if it will do, and its rails spared. */
  released: Move[];
  /** The only cars that may be set in. A single train has no destinations by which to tell them. */
  own?: CarNumber[];
}

/** So that a full yard does not make the crews wait for the answer. */
const MOST_SPARE = 12;

const trainIn = (standing: Standing, request: RemarshalRequest): TrainToCheck => ({
  ...request,
  cars: [...standing.carsAt(inDeparture(request.name))],
});

/** Cars on the rails that the train serves, by how many the engine must draw out with each. */
function spareCars(
  standing: Standing,
  { rails, yard, carOf, departure, own }: RemarshalRequest,
): CarNumber[] {
  const blockOf = blocksByStation(yard);
  const keyOf = (station = ''): string => nameKey(blockOf(station));
  const served = new Set(departure?.destinations.map((station) => keyOf(station)));
  return rails
    .filter((rail) => !rail.closed && isReachable(rail, 'hump-end'))
    .flatMap(({ name }) =>
      standing.carsAt(onRail(name)).map((car, place, row) => ({ car, drawn: row.slice(place).map(carOf) })),
    )
    .filter(
      ({ car, drawn: [{ destination, bookedOn }] }) =>
        own?.includes(car) ?? (served.has(keyOf(destination)) && !bookedOn),
    )
    .filter(({ drawn }) => fitsLead(metresOf(drawn, yard), yard))
    .sort((a, b) => a.drawn.length - b.drawn.length)
    .slice(0, MOST_SPARE)
    .map(({ car }) => car);
}

/** The repair rail for defective cars, and else the rail on which they are least in the way. */
function railFor(numbers: CarNumber[], standing: Standing, request: RemarshalRequest): string | undefined {
  const { rails, yard, carOf, released } = request;
  const cars = numbers.map(carOf);
  const sorted = cars.map((car) => ({ ...car, destination: blocksByStation(yard)(car.destination ?? '') }));
  const options = rails.flatMap((rail) => {
    const there = standing.carsAt(onRail(rail.name)).map(carOf);
    const room = capacityOf(rail, yard) - metresOf([...there, ...cars], yard);
    if (room < -SLACK_M || !sorted.every(admissionTo(rail, yard) ?? Boolean)) return [];
    const last = there.at(-1);
    const drawbacks = [
      rail.purpose !== 'repair',
      released.some((move) => (move.do === 'cut' || move.do === 'pull') && move.rail === rail.name),
      last !== undefined &&
        (last.destination !== cars[0].destination || !last.defective !== !cars[0].defective),
      last === undefined,
    ];
    return { name: rail.name, rank: drawbacks.reduce((rank, has) => 2 * rank + Number(has), 0) };
  });
  return options.sort((a, b) => a.rank - b.rank).at(0)?.name;
}

/** A car changes its place in the train by way of a rail. Nothing if no rail has room. */
function movesFor(changes: Change[], from: Standing, request: RemarshalRequest): Move[] | undefined {
  const { name: train, yard } = request;
  const standing = new Standing(from.rows);
  const moves: Move[] = [];
  for (const { cars, place } of changes) {
    const source = standing.placeOf(cars[0]);
    const rail = source?.kind === 'rail' ? source.name : railFor(cars, standing, request);
    if (rail === undefined) return undefined;
    const behind = place ? changed(standing.carsAt(inDeparture(train)), { cars })[place - 1] : undefined;
    const own: Move[] = source?.kind === 'rail' ? [] : [{ do: 'set-out', train, rail, cars }];
    if (place !== undefined) own.push({ do: 'set-in', train, rail, cars, ...(behind && { behind }) });
    for (const move of own) standing.perform(move, yard);
    moves.push(...own);
  }
  return moves;
}

/** The moves that empty a train from its front, each as long as a rail has room for. No group is parted. */
function movesBack(standing: Standing, request: RemarshalRequest): Move[] | undefined {
  const { cars, carOf, yard } = trainIn(standing, request);
  const groupAt = (place: number): string | undefined => (cars[place] ? carOf(cars[place]).group : undefined);
  for (let count = cars.length; count > 0; count--) {
    if (groupAt(count) !== undefined && groupAt(count) === groupAt(count - 1)) continue;
    const [move] = movesFor([{ cars: cars.slice(0, count) }], standing, request) ?? [];
    if (!move) continue;
    const after = new Standing(standing.rows);
    after.perform(move, yard);
    const rest = movesBack(after, request);
    return rest && [{ ...move, breaksUp: true } as Move, ...rest];
  }
  return cars.length === 0 ? [] : undefined;
}

/** What the crews were told for this train, if it can be done and leaves the train as it is wanted. */
function releasedMoves(
  from: Standing,
  request: RemarshalRequest,
  isWanted: (train: TrainToCheck) => boolean,
): Move[] | undefined {
  const { name, yard, carOf, released } = request;
  const moves = released.filter((move) => remarshals(move) && move.train === name);
  if (moves.length === 0 || firstObstacle(from, moves, { yard, collectFrom: yard.collectFrom, carOf }))
    return undefined;
  const standing = new Standing(from.rows);
  const isRight = (): boolean => isWanted(trainIn(standing, request));
  // A car that was set out only to change its place is still to come back.
  if (isRight() && moves.some((move) => move.do === 'set-out')) return undefined;
  for (const move of moves) standing.perform(move, yard);
  return isRight() ? moves.map((move) => ({ ...move, at: undefined })) : undefined;
}

/** Like `remarshal`, but all that is coupled goes back onto the rails, if they have room. */
export function setBack(standing: Standing, request: RemarshalRequest): Move[] {
  const moves =
    releasedMoves(standing, request, ({ cars }) => cars.length === 0) ?? movesBack(standing, request) ?? [];
  for (const move of moves) standing.perform(move, request.yard);
  return moves;
}

/** Makes the moves in `standing`, and gives them. They fall short only if no rail has room for what must go. */
export function remarshal(standing: Standing, request: RemarshalRequest): Move[] {
  const moves: Move[] = [];
  function next(): Move[] | undefined {
    const train = trainIn(standing, request);
    const breach = firstToMend(breachesOf(train));
    // What has just been set out does not come straight back.
    const spare = breach
      ? spareCars(standing, request).filter((car) => !moves.some(({ cars }) => cars.includes(car)))
      : [];
    for (const changes of breach ? waysToMend(breach, train, spare) : []) {
      const found = movesFor(changes, standing, request);
      if (found) return found;
    }
    return undefined;
  }
  const isMended = (train: TrainToCheck): boolean => !firstToMend(breachesOf(train));
  for (let some = releasedMoves(standing, request, isMended) ?? next(); some; some = next()) {
    for (const move of some) standing.perform(move, request.yard);
    moves.push(...some);
  }
  return moves;
}
