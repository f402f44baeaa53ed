/** Reads the work that the crews have, and gives strategies that keep it. */
import type { Move } from '../../../model/move.ts';
import { NEVER } from '../problem/clock.ts';
import { type Loading, targetsOf } from '../problem/loading.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { Simulation } from '../simulation/simulation.ts';
import type { Claim, Released, Stay, Strategy } from '../simulation/strategy.ts';
import { orderOf, pullTimesOf } from './seeds.ts';

export function releasedOf(problem: Problem, moves: Move[]): Released {
  const { units, arrivals, departures, blocks, clock, day, isFarEnd } = problem;
  const unitOf = new Map(units.flatMap(({ cars }, unit) => cars.map((car) => [car, unit])));
  const railOf = new Map(day.yard.rails.map(({ name }, rail) => [name, rail]));
  const arrivalOf = new Map(arrivals.map(({ name }, arrival) => [name, arrival]));
  const departureOf = new Map(departures.map(({ given }, departure) => [given.name, departure]));
  const humpAt = new Float64Array(arrivals.length).fill(NONE);
  const makeUpAt = new Int32Array(departures.length).fill(NONE);
  const target = new Int32Array(units.length).fill(NONE);
  const trains = departures.map((): number[] => []);
  const routes = units.map((): Stay[] => []);
  const cuts: { unit: number; stay: Stay; from: number }[] = [];
  const named = new Set<number>();
  problem.standing.forEach((own, rail) =>
    own.forEach((unit) => routes[unit].push({ rail, until: NEVER, turn: 0 })),
  );
  let at = 0;

  moves.forEach((move, turn) => {
    if (move.at !== undefined) at = Math.max(0, clock.minuteOf(move.at)) + turn / moves.length;
    const own = [...new Set(move.cars.flatMap((car) => unitOf.get(car) ?? []))];
    const rail = move.do === 'hump' ? NONE : (railOf.get(move.rail) ?? NONE);
    for (const unit of own) named.add(unit);
    if (move.do === 'hump') humpAt[arrivalOf.get(move.train) ?? NONE] = at;
    if (rail === NONE) return;
    for (const unit of own) {
      const last = routes[unit].at(-1);
      if (move.do === 'cut') {
        const stay = { rail, until: NEVER, turn };
        // A car that is not where the work expects it is pulled from where it is, if need be.
        if (last?.until === NEVER) last.until = NONE;
        routes[unit].push(stay);
        cuts.push({ unit, stay, from: Math.floor(at) });
      } else if (last?.rail === rail) Object.assign(last, { until: move.do === 'pull' ? at : NEVER, turn });
    }
    const departure = move.do === 'couple' ? departureOf.get(move.train) : undefined;
    if (departure === undefined) return;
    makeUpAt[departure] = at;
    trains[departure][isFarEnd ? 'push' : 'unshift'](...own);
    for (const unit of own) {
      target[unit] = units[unit].options.find((block) => blocks[block].departure === departure) ?? NONE;
      // The way of a car that can leave with no train any more is void.
      if (units[unit].options.length === 1 && target[unit] === NONE) routes[unit].length = 0;
    }
  });

  const claims = day.yard.rails.map((): Claim[] => []);
  for (const { unit, stay, from } of cuts.filter((cut) => routes[cut.unit].length > 0)) {
    const { options, size } = units[unit];
    const block = target[unit] === NONE ? options[options.length - 1] : target[unit];
    const last = claims[stay.rail].at(-1);
    if (last?.block === block && last.from === from) last.cars += size;
    else claims[stay.rail].push({ block, cars: size, from, until: stay.until });
  }
  const isKnown = (route: Stay[], unit: number): boolean =>
    route.length > 0 && (named.has(unit) || unit < problem.standingUnits);
  return {
    humpAt,
    makeUpAt,
    target,
    routes: routes.map((route, unit) => (isKnown(route, unit) ? route : undefined)),
    claims,
    trains,
  };
}

/** The released work as it is: the cars that it couples to no train stay. */
export function verbatimStrategy(problem: Problem, plain: Strategy, released: Released): Strategy {
  const { arrivals, departures, units } = problem;
  const makeUpAt = released.makeUpAt.map((at, index) =>
    at === NONE ? plain.makeUpAt[index] : Math.min(at, departures[index].cutOff),
  );
  // One without a time follows all other work, wherever that now ends.
  departures.forEach(({ given, cutOff }, index) => given.departure ?? (makeUpAt[index] = cutOff));
  const target = released.target.map((block, unit) =>
    block === NONE ? (units[unit].options.at(-1) ?? NONE) : block,
  );
  const order = orderOf(problem, (free, departure) => {
    const train = released.trains[departure].map((unit) => released.target[unit]);
    const place = (own: number[]): number =>
      train.findIndex((block) => own.includes(block)) + 1 || train.length + 1;
    return free.toSorted((a, b) => place(a) - place(b));
  });
  const humpAt = released.humpAt.map((at, arrival) => Math.max(at, arrivals[arrival].ready));
  const kept = { ...plain, humpAt, makeUpAt, target, order, routes: released.routes };
  return { ...kept, pullAt: pullTimesOf(problem, kept) };
}

/** A train that was to be made up early waits for the cars that it would leave behind. */
function waiting(simulation: Simulation, plain: Strategy, strategy: Strategy): Strategy {
  simulation.begin(strategy);
  const makeUpAt = strategy.makeUpAt.slice();
  for (const { unit, minute } of simulation.advance(NEVER)) {
    const { departure } = simulation.problem.blocks[strategy.target[unit]];
    if (minute >= makeUpAt[departure])
      makeUpAt[departure] = Math.max(makeUpAt[departure], plain.makeUpAt[departure]);
  }
  return { ...strategy, makeUpAt, pullAt: pullTimesOf(simulation.problem, { ...strategy, makeUpAt }) };
}

/** The released work with what it lacks; then with the trains loaded anew; and with the passes or the pulls set free. */
export function* repairsOf(
  problem: Problem,
  plain: Strategy,
  verbatim: Strategy,
  released: Released,
): Generator<Strategy> {
  const loaded = (strategy: Strategy, loading: Loading): Strategy => {
    const own = { ...strategy, target: targetsOf(problem, { kept: released.target, ...loading }) };
    return { ...own, pullAt: pullTimesOf(problem, own) };
  };
  yield loaded(verbatim, { humpAt: verbatim.humpAt });
  const reloaded = loaded(verbatim, { maySwap: true });
  yield reloaded;
  // A train whose cars would now be in time for more is humped as soon as it is ready, and waited for.
  const gains = (unit: number): boolean => reloaded.target[unit] !== verbatim.target[unit];
  const humpAt = verbatim.humpAt.map((at, arrival) =>
    problem.arrivals[arrival].units.some(gains) ? plain.humpAt[arrival] : at,
  );
  const simulation = new Simulation(problem, released);
  yield waiting(simulation, plain, reloaded);
  const hurried = waiting(simulation, plain, { ...reloaded, humpAt });
  yield hurried;
  yield {
    ...hurried,
    routes: released.routes.map((route) =>
      route?.map((stay) => (stay.until === NEVER ? stay : { ...stay, until: NONE })),
    ),
  };
}
