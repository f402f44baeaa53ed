import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { faultIn } from '../shared/solver/check.ts';
import type { Method, Solution } from '../shared/solver/solution.ts';
import { solve } from '../shared/solver/solve.ts';
import { type Case, type CaseSet, readCases } from './cases.ts';
import { geometricMean, quantile, rounded, show, sum, timed } from './figures.ts';
import { loadBaseline } from './solver-baseline.ts';
import { NARROW, seededSets } from './solver-trains.ts';

const HIGHS_TIME_LIMIT_MS = 20_000;
const LONGEST = 100_000;
const SWEEP_CARS = [10_000, LONGEST];
const SWEEP_TURNS = 31;

interface Run extends Case {
  solution: Solution;
  ms: number;
}

const destinationsIn = ({ train }: Case): number => new Set(train).size;
const timesOf = (runs: Run[]): number[] => runs.map(({ ms }) => ms);

export async function run(files: string[]): Promise<void> {
  const sets = files.length > 0 ? files.map(readCases) : seededSets();
  console.log('At any size');
  peakMemory(sets);
  sweepScaling();
  for (const { name, cases } of sets) {
    console.log(`${name}: ${cases.length} trains`);
    const runs = cases.map((one) => measure(one, 'auto'));
    summarise(runs);
    // A set is compared with what can solve it: subsets at 15 destinations, and HiGHS beyond their reach.
    const fifteen = runs.filter((one) => destinationsIn(one) === 15);
    if (fifteen.length >= 30) againstSubsets(fifteen);
    if (quantile(cases.map(destinationsIn), 0.25) > 26) await againstHighs(runs);
  }
}

function measure(one: Case, method: Method): Run {
  const { result: solution, ms } = timed(() => solve(one.train, { method }));
  const fault = faultIn(one.train, solution);
  if (fault) throw new Error(`${one.name}: ${fault}.`);
  agree(one, solution, one.rails);
  return { ...one, solution, ms };
}

function agree({ name }: Case, { lowerBound, rails }: Solution, optimum: number | undefined): void {
  if (optimum === undefined || (lowerBound <= optimum && optimum <= rails)) return;
  throw new Error(`${name}: the optimum is ${optimum}, but the solver says from ${lowerBound} to ${rails}.`);
}

function summarise(runs: Run[]): void {
  const proven = runs.filter(({ solution }) => solution.optimal);
  const certified = proven.filter(({ solution }) => solution.certificate);
  show('proven in 10 s', `${proven.length}, ${certified.length} by certificate`, {
    text: 'all',
    met: proven.length === runs.length,
  });
  const [median, most, slowest] = [0.5, 0.99, 1].map((share) => quantile(timesOf(runs), share));
  show('median, slowest', `${rounded(median)} ms, ${rounded(slowest)} ms`);
  if (runs.every(({ train }) => train.length <= 200))
    show('99 in 100 within', `${rounded(most)} ms`, { text: '50 ms', met: most <= 50 });
}

function againstSubsets(runs: Run[]): void {
  const bySubsets = runs.map((one) => measure(one, 'subset'));
  runs.forEach((one, i) => agree(one, one.solution, bySubsets[i].solution.rails));
  const [ours, theirs] = [runs, bySubsets].map((each) => sum(timesOf(each)));
  const ratio = geometricMean(runs.map(({ ms }, i) => bySubsets[i].ms / ms));
  show(
    `subsets, ${runs.length} with 15 destinations`,
    `${rounded(theirs)} ms in all, auto ${rounded(ours)} ms`,
    {
      text: 'auto faster',
      met: ours < theirs,
    },
  );
  show('faster than subsets', `${rounded(ratio)} times (geometric mean)`);
}

async function againstHighs(runs: Run[]): Promise<void> {
  const baseline = await loadBaseline();
  const highs = runs.map(({ train }) => baseline.solve(train, HIGHS_TIME_LIMIT_MS));
  runs.forEach((one, i) => agree(one, one.solution, highs[i].rails));
  const finished = highs.filter(({ rails }) => rails !== undefined).length;
  const median = quantile(
    highs.map(({ ms }) => ms),
    0.5,
  );
  // The native build reports hundredths of a second. A time of none counts as a draw.
  const ratio = geometricMean(runs.map(({ ms }, i) => highs[i].ms / ms || 1));
  show(`HiGHS, ${baseline.build}`, `${finished} finished, median ${rounded(median)} ms`);
  show('faster than HiGHS', `${rounded(ratio)} times (geometric mean)`, {
    text: '20, aim 100',
    met: ratio >= 20,
  });
}

/** The mean time of one train, over as many runs as make up the cars of the longest. */
function sweepMs(one: Case): number {
  const runs = Array.from({ length: LONGEST / one.train.length }, () => measure(one, 'sweep'));
  if (!runs.every(({ solution }) => solution.optimal)) throw new Error(`The sweep left ${one.name} open.`);
  return sum(timesOf(runs)) / runs.length;
}

/** The two sizes take turns, since a shared machine changes its pace from one second to the next. */
function sweepScaling(): void {
  for (const [name, make] of Object.entries(NARROW)) {
    const cases = SWEEP_CARS.map((cars) => ({ name, train: make(cars) }));
    const turns = Array.from({ length: SWEEP_TURNS }, () => cases.map(sweepMs));
    const [short, long] = cases.map((_, size) =>
      quantile(
        turns.map((turn) => turn[size]),
        0.5,
      ),
    );
    show(`sweep, ${name}`, `${rounded(short)} ms to ${rounded(long)} ms: ${rounded(long / short)} times`, {
      text: '15 for ten times the cars',
      met: long <= 15 * short,
    });
  }
}

/** In a process of its own, which never loads HiGHS. */
function peakMemory(sets: CaseSet[]): void {
  const jobs = [
    ...sets.flatMap(({ cases }) => cases.map(({ train }) => ({ train, method: 'auto' }))),
    ...Object.values(NARROW).map((make) => ({ train: make(LONGEST), method: 'sweep' })),
  ];
  const script = join(import.meta.dirname, 'solver-memory.ts');
  const megabytes = Number(execFileSync(process.execPath, [script], { input: JSON.stringify(jobs) }));
  show('peak memory on all trains below', `${rounded(megabytes)} MB`, {
    text: '512 MB',
    met: megabytes <= 512,
  });
}
