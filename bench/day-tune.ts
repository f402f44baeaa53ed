/**
 * Fits the weights by which the day planner chooses rails to invented days, and prints them for `parameters.ts`.
 * It is an evolution strategy on their logarithms: `node bench/day-tune.ts GENERATIONS [WEIGHTS AS JSON]`.
 */
import type { Day } from '../shared/model/situation.ts';
import { parametersWith, type Weights } from '../shared/planner/day/parameters.ts';
import { guessOf } from '../shared/planner/day/problem/forecast.ts';
import { problemOf } from '../shared/planner/day/problem/intake.ts';
import { plainStrategy, withWeights } from '../shared/planner/day/search/seeds.ts';
import { Simulation } from '../shared/planner/day/simulation/simulation.ts';
import { seededRandom } from '../shared/search/random.ts';
import { trafficOf } from '../shared/study/as-it-comes.ts';
import { BOOKED, inventedDay, LARGE, LOCAL, REGIONAL } from './day-yards.ts';
import { sum } from './figures.ts';
import { Random } from './random.ts';

const [CHILDREN, PARENTS] = [24, 6];
const SPREAD = { first: 0.45, last: 0.12 };
/** The search mends most misses, so here they weigh only some minutes. */
const MISS = 5;

const parameters = parametersWith({
  cost: { miss: MISS, guessedMiss: MISS, short: MISS },
  guess: { horizonMinutes: Infinity },
  choice: JSON.parse(process.argv[3] ?? '{}'),
});
const random = new Random(1);
const YARDS = [
  { traffic: REGIONAL, rails: [13, 26], days: 3 },
  { traffic: REGIONAL, rails: [13, 20], days: 3 },
  {
    traffic: { ...REGIONAL, trains: 26, blocks: [1, 3] as [number, number], arrivalRails: 8 },
    rails: [26, 42],
    days: 2,
  },
  { traffic: LOCAL, rails: [8, 15], days: 3 },
  { traffic: LARGE, rails: [28, 44], days: 2 },
  { traffic: BOOKED, rails: [20, 28], days: 4 },
];

/** No list is known. */
function unlisted(day: Day): Day {
  const expected = day.arrivals.map(({ name, arrival = day.start }) => ({ name, arrival }));
  return { ...day, arrivals: [], expected, traffic: trafficOf(day) };
}

/** Every generation gets days of its own, so that nothing is fitted to one of them. */
function judgesFor(generation: number): ((weights: Weights) => number)[] {
  return YARDS.flatMap(({ traffic, rails, days }) => {
    const day = inventedDay(traffic, random.between(rails[0], rails[1]), days, random.between(100, 1e6));
    const known = problemOf(day, parameters);
    const open = traffic.bookedHours ? [] : [problemOf(unlisted(day), parameters)];
    return [known, ...open].map((problem) => {
      const plain = plainStrategy(problem);
      const simulation = new Simulation(
        problem.expected.length > 0 ? guessOf(problem, seededRandom(generation + 1)) : problem,
      );
      return (weights: Weights) => simulation.run(withWeights(problem, plain, weights)).cost;
    });
  });
}

const normal = (): number =>
  Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction());
const names = (Object.keys(parameters.choice) as (keyof Weights)[]).filter(
  (name) => !['plentyPrice', 'unsettle'].includes(name),
);
const weightsOf = (logs: number[]): Weights => ({
  ...parameters.choice,
  ...Object.fromEntries(names.map((name, index) => [name, Number(Math.exp(logs[index]).toPrecision(2))])),
});

const generations = Number(process.argv[2] ?? 200);
let mean = names.map((name) => Math.log(parameters.choice[name]));
for (let generation = 0; generation < generations; generation++) {
  const judges = judgesFor(generation);
  const costOf = (logs: number[]): number =>
    sum(judges.map((judge) => Math.log(judge(weightsOf(logs))))) / judges.length;
  const spread = SPREAD.first * (SPREAD.last / SPREAD.first) ** (generation / generations);
  // Each step is tried in both directions, which halves the noise.
  const steps = Array.from({ length: CHILDREN / 2 }, () => names.map(() => spread * normal()));
  const parents = steps
    .flatMap((step) => [1, -1].map((sign) => mean.map((log, index) => log + sign * step[index])))
    .map((logs) => ({ logs, cost: costOf(logs) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, PARENTS);
  mean = names.map((_, index) => sum(parents.map(({ logs }) => logs[index])) / PARENTS);
  const share = Math.exp(costOf(mean) - costOf(names.map((name) => Math.log(parameters.choice[name]))));
  if (generation % 10 === 9) console.log(generation + 1, share.toFixed(2), JSON.stringify(weightsOf(mean)));
}
