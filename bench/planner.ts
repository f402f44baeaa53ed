import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import type { Plan } from '../shared/model/plan.ts';
import type { Train } from '../shared/model/train.ts';
import { type Yard, yardSchema } from '../shared/model/yard.ts';
import { plan } from '../shared/planner/plan.ts';
import type { Destinations } from '../shared/solver/solution.ts';
import { type CaseSet, readCases } from './cases.ts';
import { quantile, rounded, show, sum, timed } from './figures.ts';
import { Random } from './random.ts';
import { runs } from './shapes.ts';

const TIME_LIMIT_MS = 10_000;
const CAR_LENGTHS_M = [9.6, 14, 15.7, 15.7, 19.7, 19.7, 29.6];
const SMALL_YARD_RAILS = 4;

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

const trainOf = (name: string, destinations: Destinations, random?: Random): Train => ({
  name,
  cars: destinations.map((destination, i) => ({
    id: `${name}-${i + 1}`,
    destination: `${destination}`,
    lengthM: random && CAR_LENGTHS_M[random.between(0, CAR_LENGTHS_M.length - 1)],
  })),
});

const yardOf = (rails: number, lengthM: () => number | undefined): Yard =>
  yardSchema.parse({ rails: times(rails, (i) => ({ name: `${i + 1}`, lengthM: lengthM() })) });

const plansFor = (trains: Train[], yard?: Yard): Plan[] =>
  plan({ yard, jobs: trains.map((train) => ({ trains: [train] })), timeLimitMs: TIME_LIMIT_MS }).flatMap(
    (outcome) => outcome.plan ?? [],
  );

const total = (plans: Plan[], figure: 'railsUsed' | 'cuts' | 'pulls' | 'optimal' | 'fewestCuts'): number =>
  sum(plans.map((one) => Number(one[figure])));

function oneTrain(label: string, shortestM: number, longestM: number): void {
  const random = new Random(100);
  const results = times(20, () => {
    const train = trainOf('T', runs(random, 100, random.between(6, 30)), random);
    const yard = yardOf(32, () => random.between(shortestM, longestM));
    return timed(() => plansFor([train], yard));
  });
  const plans = results.flatMap(({ result }) => result);
  const [median, slowest] = [0.5, 1].map((share) =>
    quantile(
      results.map(({ ms }) => ms),
      share,
    ),
  );
  show(label, `median ${rounded(median)} ms, slowest ${rounded(slowest)} ms`, {
    text: '1 s',
    met: plans.length === results.length && slowest <= 1000,
  });
  show('', `${total(plans, 'optimal')} of ${results.length} proven optimal`);
}

/** Sixty trains of 4,000 cars in all, arriving within `hours`. */
function day(label: string, hours: number): void {
  const random = new Random(60);
  const sizes = times(30, () => random.between(40, 93)).flatMap((cars, i) => [
    cars,
    (i < 10 ? 134 : 133) - cars,
  ]);
  const trains = sizes.map((cars, i) => ({
    ...trainOf(`T${i + 1}`, runs(random, cars, random.between(6, 25)), random),
    arrival: fromMinutes(toMinutes('2026-03-09T00:00') + random.between(0, hours * 60 - 1)),
  }));
  const yard = yardOf(64, () => random.between(400, 850));
  const { result: plans, ms } = timed(() => plansFor(trains, yard));
  show(label, `${plans.length} of 60 planned in ${rounded(ms / 1000)} s`, {
    text: '10 s',
    met: plans.length === trains.length && ms <= 10_000,
  });
  show('', `${total(plans, 'optimal')} proven optimal, ${total(plans, 'pulls')} pulls in all`);
}

/** One rail a destination. Where they are too few, the last takes all the others and is pulled again. */
function usualPractice(train: Destinations, rails: number): Pick<Plan, 'railsUsed' | 'cuts' | 'pulls'> {
  const destinations = [...new Set(train)];
  // Finished blocks are coupled off between passes, which is more than the planner allows itself.
  const served = destinations.length <= rails ? destinations : destinations.slice(0, rails - 1);
  const railOf = train.map((destination) => served.indexOf(destination));
  const cuts = railOf.filter((rail, i) => rail !== railOf[i - 1]).length;
  const mixed = train.filter((_, i) => railOf[i] < 0);
  if (mixed.length === 0) return { railsUsed: served.length, cuts, pulls: 0 };
  const rest = usualPractice(mixed, rails);
  return { railsUsed: rails, cuts: cuts + rest.cuts, pulls: 1 + rest.pulls };
}

function besideUsualPractice({ name, cases }: CaseSet): void {
  for (const rails of [Infinity, SMALL_YARD_RAILS]) {
    const yard = rails === Infinity ? undefined : yardOf(rails, () => undefined);
    const plans = cases.flatMap(({ train }) => plansFor([trainOf('T', train)], yard));
    const usual = cases.map(({ train }) => usualPractice(train, rails));
    console.log(
      `\n${name}: ${cases.length} trains on ${yard ? rails : 'as many as needed'} endless rails, mean a train`,
    );
    for (const [label, figure] of [
      ['rails', 'railsUsed'],
      ['cuts', 'cuts'],
      ['pulls', 'pulls'],
    ] as const) {
      const [ours, theirs] = [plans, usual].map((all) =>
        rounded(sum(all.map((one) => one[figure])) / all.length),
      );
      show(label, `${ours}; one rail a destination: ${theirs}`);
    }
    show('proven', `${total(plans, 'optimal')} optimal, ${total(plans, 'fewestCuts')} on fewest cuts`);
  }
}

function ownTrains(): CaseSet {
  const random = new Random(200);
  const cases = times(100, (i) => ({
    name: `everyday-${i + 1}`,
    train: runs(random, random.between(20, 200), random.between(3, 40)),
  }));
  return { name: 'seeded everyday trains', cases };
}

export async function run(files: string[]): Promise<void> {
  const sets = files.length > 0 ? files.map(readCases) : [ownTrains()];
  console.log('100 cars in a yard of 32 rails, 20 trains');
  oneTrain('rails of 400 to 850 m', 400, 850);
  oneTrain('rails of 150 to 300 m', 150, 300);
  console.log('\n60 trains and 4,000 cars on 64 rails, each holding its rails for 2 hours');
  day('over 24 hours', 24);
  day('over 10 hours, too many at once', 10);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  show('peak memory', `${rounded(megabytes)} MB`, { text: '512 MB', met: megabytes <= 512 });
  for (const set of sets) besideUsualPractice(set);
}
