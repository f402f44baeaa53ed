/** The day's planner. Files are JSON lines of `name` and `input`, and the figures of a `known` and a `usual` plan. */
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { type Day, daySchema } from '../shared/model/situation.ts';
import { planDay, planningDay } from '../shared/planner/day/plan.ts';
import { DEFAULT_TIME_LIMIT_MS as timeLimitMs } from '../shared/solver/solution.ts';
import { readLines } from './cases.ts';
import { usualPlan } from './day-baseline.ts';
import { carsRerouted, MISHAPS, requestAfter } from './day-mishaps.ts';
import type { Counts, Outcome } from './day-run.ts';
import { inventedDay, LARGE, REGIONAL } from './day-yards.ts';
import { quantile, rounded, show, sum, timed } from './figures.ts';

type Figures = Pick<Counts, 'missed' | 'rehumped'>;

interface Case {
  name: string;
  input: Day;
  known?: Figures;
  usual?: Figures;
}

const MOST_MB = 512;

const readCases = (file: string): Case[] =>
  readLines(file, 'a day as its "input"', ({ input, usual }) => ({
    input: daySchema.parse(input),
    usual: (usual as Figures | null) ?? undefined,
  }));

function outcomeOf(situation: Day): Outcome {
  const input = JSON.stringify({ situation, timeLimitMs });
  return JSON.parse(
    execFileSync(process.execPath, [`${import.meta.dirname}/day-run.ts`], { input, encoding: 'utf8' }),
  );
}

const both = ({ missed, rehumped }: Figures): string => `${missed} missed, ${rehumped} re-humped`;
const isAsGood = (one: Figures, other: Figures): boolean =>
  one.missed <= other.missed && one.rehumped <= other.rehumped;

function againstKnown(cases: Case[]): void {
  const results = cases.map(({ name, input, known }) => {
    const outcome = outcomeOf(input);
    const { last, ms } = outcome;
    const target = known && { text: `known ${both(known)}`, met: last.missed <= known.missed };
    show(
      name,
      `${both(last)} in ${last.pulls} pulls; bound ${last.missedAtLeast}; ${rounded(ms / 1000)} s`,
      target,
    );
    return { ...outcome, known };
  });
  const rated = results.flatMap(({ known, ...outcome }) => (known ? { known, ...outcome } : []));
  const knownCars = sum(rated.map(({ known }) => known.rehumped));
  for (const [label, plan, share] of [
    ['at the end', 'last', 0.75],
    ['after 1 s', 'early', 0.5],
  ] as const) {
    if (rated.length === 0) break;
    const cars = sum(rated.map((result) => result[plan].rehumped));
    const worse = rated.filter((result) => result[plan].missed > result.known.missed).length;
    show(`re-humped ${label}`, `${cars}, ${rounded(cars / knownCars)} of known; more missed on ${worse}`, {
      text: `${share} of known, more missed on 0`,
      met: cars <= share * knownCars && worse === 0,
    });
  }
  const slowest = Math.max(...results.map(({ firstMs }) => firstMs));
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  show('slowest first plan', `${rounded(slowest)} ms`, { text: '1 s', met: slowest <= 1000 });
  show('most memory', `${rounded(megabytes)} MB`, { text: `${MOST_MB} MB`, met: megabytes <= MOST_MB });
}

/** The last fifth of the rails is taken away. The plan must be as good as the baseline, and as `usual`. */
function againstUsualPractice(cases: Case[]): void {
  for (const { name, input, usual } of cases) {
    const baseline = usualPlan(input);
    show(
      `${name}, usual practice`,
      baseline ? both(baseline) : 'no plan fits',
      usual && { text: `near ${both(usual)}`, met: isNear(baseline, usual) },
    );
    const rivals = [baseline, usual].filter((rival) => rival !== undefined);
    if (rivals.length === 0) continue;
    const rails = input.yard.rails.slice(0, Math.round(0.8 * input.yard.rails.length));
    const { last } = outcomeOf({ ...input, yard: { ...input.yard, rails } });
    show(`  planned on ${rails.length} rails`, both(last), {
      text: 'no more of either',
      met: rivals.every((rival) => isAsGood(last, rival)),
    });
  }
}

/** The baseline is a fair rival if it is not much worse than the given plan of usual practice. */
const isNear = (baseline: Figures | undefined, usual: Figures): boolean =>
  baseline !== undefined &&
  isAsGood(baseline, { missed: 1.1 * usual.missed + 2, rehumped: 1.1 * usual.rehumped });

function growth(): void {
  const firstPlanMs = (situation: Day): number =>
    Math.min(...[1, 2, 3].map(() => timed(() => planningDay({ situation, timeLimitMs }).next()).ms));
  const [short, long] = [2, 20].map((days) => inventedDay(LARGE, 36, days, 1));
  const [shortMs, longMs] = [short, long].map(firstPlanMs);
  show('first plan, 20 days against 2', `${rounded(longMs / shortMs)} times as long`, {
    text: 'about 10',
    met: longMs <= 15 * shortMs,
  });
  const { last, ms, megabytes } = outcomeOf(long);
  const cars = sum(long.arrivals.map((train) => train.cars.length));
  show(
    `20 days, ${cars} cars`,
    `${both(last)}; bound ${last.missedAtLeast}; ${rounded(ms / 1000)} s, ${rounded(megabytes)} MB`,
  );
}

function planningAgain(): void {
  const day = inventedDay(REGIONAL, 16, 1, 4);
  const plan = planDay({ situation: day, timeLimitMs });
  show(`${plan.cars.length} cars on 16 rails`, both(plan));
  for (const [label, mishap] of Object.entries(MISHAPS)) {
    const runs = [1, 4, 7, 10, 13].map((arrival) =>
      timed(() => planDay(requestAfter(mishap, day, plan, arrival, timeLimitMs))),
    );
    const rerouted = runs.map(({ result }) => carsRerouted(plan, result));
    const slowest = Math.max(...runs.map(({ ms }) => ms));
    const figure = `median ${quantile(rerouted, 0.5)} cars rerouted, most ${Math.max(...rerouted)}; ${rounded(slowest)} ms`;
    show(label, figure, { text: '1 s', met: slowest <= 1000 });
  }
}

const invented = (): Case[] => [
  { name: 'regional-on-22', input: inventedDay(REGIONAL, 22, 3, 1) },
  { name: 'regional-on-17', input: inventedDay(REGIONAL, 17, 3, 2) },
  { name: 'large-on-40', input: inventedDay(LARGE, 40, 2, 1) },
  { name: 'large-on-33', input: inventedDay(LARGE, 33, 2, 2) },
];

export function run(files: string[]): void {
  const sets = files.map((file) => ({ name: basename(file), cases: readCases(file) }));
  for (const { name, cases } of sets.length > 0 ? sets : [{ name: 'Invented days', cases: invented() }]) {
    console.log(name);
    againstKnown(cases);
    console.log(`${name}, on a fifth fewer rails than usual practice`);
    againstUsualPractice(cases);
  }
  console.log('Many days');
  growth();
  console.log('Planning again');
  planningAgain();
}
