import type { Plan } from '../shared/model/plan.ts';
import { plan } from '../shared/planner/plan.ts';
import type { Destinations } from '../shared/solver/solution.ts';
import { type CaseSet, readCases } from './cases.ts';
import { quantile, rounded, show, sum, timed } from './figures.ts';
import {
  day,
  type Request,
  requestFor,
  type RequestSet,
  requestSets,
  times,
  trainOf,
  yardOf,
} from './planner-requests.ts';
import { Random } from './random.ts';
import { runs } from './shapes.ts';

const TIME_LIMIT_MS = 10_000;
const SMALL_YARD_RAILS = 4;

const plansFor = (request: Request, timeLimitMs = TIME_LIMIT_MS): Plan[] =>
  plan({ ...request, timeLimitMs }).flatMap((outcome) => outcome.plan ?? []);

const total = (plans: Plan[], figure: 'railsUsed' | 'cuts' | 'pulls' | 'optimal' | 'fewestCuts'): number =>
  sum(plans.map((one) => Number(one[figure])));

const printRow = (label: string, figures: (string | number)[], verdict = ''): void =>
  console.log(
    `  ${label.padEnd(36)}${figures.map((figure) => `${figure}`.padStart(9)).join('')}  ${verdict}`.trimEnd(),
  );

/** The limit is far off, so that the figures are the same on every machine. */
function measure({ label, requests, targetS }: RequestSet): void {
  const results = requests.map((request) => timed(() => plansFor(request, 60 * TIME_LIMIT_MS)));
  const plans = results.flatMap(({ result }) => result);
  const trains = sum(requests.map(({ jobs }) => jobs.length));
  const [median, slowest] = [0.5, 1].map(
    (share) =>
      quantile(
        results.map(({ ms }) => ms),
        share,
      ) / 1000,
  );
  const figures = (['pulls', 'railsUsed', 'cuts', 'optimal'] as const).map((figure) => total(plans, figure));
  const verdict =
    targetS && `target ${targetS} s: ${plans.length === trains && slowest <= targetS ? 'met' : 'MISSED'}`;
  printRow(
    label,
    [`${plans.length}/${trains}`, ...figures, median.toFixed(2), slowest.toFixed(2)],
    verdict || '',
  );
}

function underTimeLimit(label: string, hours: number): void {
  const request = day(
    new Random(600),
    times(600, () => 60),
    hours,
  );
  const { result: plans, ms } = timed(() => plansFor(request, 1000));
  show(label, `${plans.length} planned in ${rounded(ms / 1000)} s`, { text: '1.2 s', met: ms <= 1200 });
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
    const plans = cases.flatMap(({ train }) => plansFor(requestFor([trainOf('T', train)], yard)));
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
  printRow('', ['planned', 'pulls', 'rails', 'cuts', 'proven', 'median s', 'slowest']);
  for (const set of requestSets()) measure(set);
  console.log('\n600 trains of 60 cars on 64 rails, with a time limit of 1 s');
  underTimeLimit('over ten days', 240);
  underTimeLimit('over one day, most must wait', 24);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  show('peak memory', `${rounded(megabytes)} MB`, { text: '512 MB', met: megabytes <= 512 });
  for (const set of sets) besideUsualPractice(set);
}
