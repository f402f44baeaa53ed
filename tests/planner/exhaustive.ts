/** Plain exhaustive searches to hold the planner against. They share nothing with it. */

const openRails = (yard) => yard.rails.filter((rail) => !rail.closed);
const roomOf = (rail) => (rail.lengthM ?? Infinity) - (rail.occupiedM ?? 0);
const isReached = (rail, yard) => !rail.occupiedM || yard.collectFrom === 'hump-end';

/** Of the rails that a train can be coupled from. */
export const roomsOf = (yard) =>
  openRails(yard)
    .filter((rail) => isReached(rail, yard))
    .map(roomOf);

/** For `fewestPulls`. */
export const emptyRailsOf = (yard) =>
  openRails(yard).map((rail) => ({ cars: [], room: roomOf(rail), couples: isReached(rail, yard) }));

export const atHump = ({ cars, humpEnd }) =>
  (humpEnd === 'rear' ? cars.toReversed() : cars).map((car, at) => ({
    lengthM: 20,
    ...car,
    at,
    isMeasured: car.lengthM !== undefined,
  }));

const metres = (cars) => cars.reduce((total, car) => total + car.lengthM, 0);
const holds = (room, cars) => metres(cars) <= room + 1e-6;
const blocks = (cars) => cars.map((car) => car.destination).filter((name, i, all) => name !== all[i - 1]);
const inBlocks = (cars) => new Set(blocks(cars)).size === blocks(cars).length;
const grouped = (a, b) => b && a.group !== undefined && a.group === b.group;

function keepsRules(outbound, cars, order, separations) {
  const names = blocks(outbound);
  const [front, rear] = [order?.front ?? [], order?.rear ?? []].map((list) =>
    list.filter((name) => names.includes(name)),
  );
  const at = (end) => outbound.map((car) => Number(car.restrictions?.includes(end) ?? false)).join('');
  const apart = (rule, i, j) => {
    const between = outbound.slice(Math.min(i, j) + 1, Math.max(i, j));
    return (
      metres(between.filter((car) => car.isMeasured)) >= rule.metres ||
      between.reduce((n, car) => n + (car.axles ?? 2), 0) >= rule.axles
    );
  };
  const bearing = (labels) =>
    [...outbound.keys()].filter((i) => labels.includes(outbound[i].dangerLabels?.[0]));
  return (
    front.every((name, i) => names[i] === name) &&
    rear.every((name, i) => names.at(i - rear.length) === name) &&
    !at('front').includes('01') &&
    !at('rear').includes('10') &&
    outbound.every((car, i) => !grouped(car, cars[car.at + 1]) || outbound[i + 1]?.at === car.at + 1) &&
    separations.every((rule) =>
      bearing(rule.labels).every((i) => bearing(rule.from).every((j) => apart(rule, i, j))),
    )
  );
}

/** Every way to put the cars on exactly `count` rails, coupled in turn, that keeps all rules. */
function* onePassPlans(train, count, separations) {
  const cars = atHump(train);
  const rails = Array.from({ length: count }, () => []);
  const railOf = [];
  function* place(at) {
    if (at === cars.length) {
      const outbound = rails.flat();
      if (rails.every((rail) => rail.length > 0) && keepsRules(outbound, cars, train.order, separations)) {
        const loads = rails.map(metres).sort((a, b) => b - a);
        yield { loads, cuts: railOf.filter((rail, i) => rail !== railOf[i - 1]).length };
      }
      return;
    }
    for (let rail = 0; rail < count; rail++) {
      if (at > 0 && grouped(cars[at - 1], cars[at]) && rail !== railOf[at - 1]) continue;
      railOf[at] = rail;
      rails[rail].push(cars[at]);
      if (inBlocks(rails.flat())) yield* place(at + 1);
      rails[rail].pop();
    }
  }
  yield* place(0);
}

/** The fewest cuts in one pass on exactly `count` of these rails; `Infinity` if nothing fits. */
export function fewestCuts(train, rooms, count, separations = []) {
  const longest = rooms.toSorted((a, b) => Number(a < b) - Number(a > b));
  let best = Infinity;
  for (const { loads, cuts } of onePassPlans(train, count, separations)) {
    if (loads.every((load, i) => load <= longest[i] + 1e-6)) best = Math.min(best, cuts);
  }
  return best;
}

export function bestOnePass(train, rooms, separations = []) {
  for (let rails = 1; rails <= rooms.length; rails++) {
    const cuts = fewestCuts(train, rooms, rails, separations);
    if (cuts < Infinity) return { rails, cuts };
  }
  return undefined;
}

/** Whether the rails can be shared out so that every train is sorted in one pass. */
export function allFitInOnePass([train, ...others], rooms) {
  if (!train) return true;
  for (let bits = 1; bits < 2 ** rooms.length; bits++) {
    const [own, rest] = [1, 0].map((bit) => rooms.filter((_, i) => ((bits >> i) & 1) === bit));
    if (allFitInOnePass(others, rest) && bestOnePass(train, own)) return true;
  }
  return false;
}

function* orderings(items) {
  yield [];
  for (const item of items)
    for (const rest of orderings(items.filter((other) => other !== item))) yield [item, ...rest];
}

function canCouple(rails, limits) {
  const sound = rails.filter((rail) => rail.some((car) => !car.defective));
  if (sound.flat().some((car) => car.defective)) return false;
  if (sound.some((rail) => limits[rails.indexOf(rail)].couples === false)) return false;
  return [...orderings(sound)].some((order) => order.length === sound.length && inBlocks(order.flat()));
}

/**
 * The fewest pulls from any standing, by breadth-first search; `Infinity` if no number does.
 * A rail is `{ cars, room }`, and may say `couples: false`, `pulls: false`, or the `only` destinations that it takes.
 */
export function fewestPulls(hump, limits, lead = Infinity) {
  const levels = [[{ hump, rails: limits.map(({ cars }) => cars) }]];
  const seen = new Map();
  const keyOf = (cars) => cars.map((car) => `${car.destination}${car.lengthM}${car.defective ?? ''}`).join();
  for (let pulls = 0; pulls < levels.length; pulls++) {
    for (const { hump: waiting, rails } of (levels[pulls] ??= [])) {
      const key = [waiting, ...rails].map(keyOf).join('|');
      if (seen.has(key)) continue;
      seen.set(key, pulls);
      if (waiting.length > 0) {
        rails.forEach((rail, i) => {
          const cars = [...rail, waiting[0]];
          if (holds(limits[i].room, cars) && (limits[i].only?.includes(waiting[0].destination) ?? true))
            levels[pulls].push({ hump: waiting.slice(1), rails: rails.with(i, cars) });
        });
        continue;
      }
      if (canCouple(rails, limits)) return pulls;
      for (const row of orderings(
        [...rails.keys()].filter((i) => rails[i].length > 0 && limits[i].pulls !== false),
      )) {
        const pulled = {
          hump: row.flatMap((i) => rails[i]),
          rails: rails.map((rail, i) => (row.includes(i) ? [] : rail)),
        };
        if (row.length > 0 && holds(lead, pulled.hump)) (levels[pulls + row.length] ??= []).push(pulled);
      }
    }
  }
  return Infinity;
}

/** The fewest endless rails with `first` and `last` pinned, over every order of the other destinations. */
export function fewestRailsBetween(names, first, last) {
  const others = [...new Set(names)].filter((name) => name !== first && name !== last);
  let best = Infinity;
  for (const middle of orderings(others)) {
    if (middle.length < others.length) continue;
    let [rails, at] = [1, -1];
    for (const name of [first, ...middle, last].filter((one) => names.includes(one))) {
      const passed = at < 0 ? -1 : names.lastIndexOf(name, at);
      [rails, at] = passed < 0 ? [rails, names.lastIndexOf(name)] : [rails + 1, passed];
    }
    best = Math.min(best, rails);
  }
  return best;
}
