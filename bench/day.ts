/** The day's planner. Files are JSON lines of `name` and `input`, and the figures of a `known` and a `usual` plan. */
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { type Day, type DayPlan, daySchema } from '../shared/model/situation.ts';
import { planDay, planningDay, usualPlan } from '../shared/planner/day/plan.ts';
import { DEFAULT_TIME_LIMIT_MS as timeLimitMs } from '../shared/solver/solution.ts';
import { asItComes } from '../shared/study/as-it-comes.ts';
import { readLines } from './cases.ts';
import { carsRerouted, MISHAPS, requestAfter } from './day-mishaps.ts';
import type { Counts, Outcome } from './day-run.ts';
import { BUSY, inventedDay, LARGE, REGIONAL } from './day-yards.ts';
import { quantile, rounded, show, sum, timed } from './figures.ts';

type Figures = Pick<Counts, 'missed' | 'extraMinutes'>;

interface Case {
  name: string;
  input: Day;
  known?: Figures;
  usual?: Figures;
}

const MOST_MB = 512;
/** Of the extra minutes of the known plans, and as they come of those of usual practice. */
const MOST_SHARE = 0.9;
/** What is left of a second once the command has started. */
const AGAIN_MS = 600;
/** Lists come so long before their trains. */
const NOTICE_MINUTES = 240;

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

const both = ({ missed, extraMinutes }: Figures): string => `${missed} missed, ${extraMinutes} extra minutes`;

const totalOf = (all: Figures[]): Required<Figures> => ({
  missed: sum(all.map(({ missed }) => missed)),
  extraMinutes: sum(all.map(({ extraMinutes = 0 }) => extraMinutes)),
});

function showTotal(rival: string, pairs: [Figures, Figures | undefined][]): void {
  const rated = pairs.filter((pair): pair is [Figures, Figures] => pair[1] !== undefined);
  if (rated.length === 0) return;
  const [own, other] = [totalOf(rated.map(([one]) => one)), totalOf(rated.map(([, one]) => one))];
  const share = own.extraMinutes / other.extraMinutes;
  show(`in all, against ${rival}`, `${both(own)}; ${share.toFixed(2)} of ${both(other)}`, {
    text: `no more missed, ${MOST_SHARE} of the minutes`,
    met: own.missed <= other.missed && share <= MOST_SHARE,
  });
}

/** A case without figures for usual practice is held against the planner's own. */
function knownInFull(cases: Case[]): void {
  const results = cases.map(({ name, input, known, usual: given }) => {
    const outcome = outcomeOf(input);
    const { last, ms } = outcome;
    const usual = given ?? last.usual;
    const most = {
      missed: (known ?? usual)?.missed ?? Infinity,
      extraMinutes: usual?.extraMinutes ?? Infinity,
    };
    show(name, `${both(last)}; bound ${last.missedAtLeast}; ${rounded(ms / 1000)} s`, {
      text: both(most),
      met: last.missed <= most.missed && (last.extraMinutes ?? 0) <= most.extraMinutes,
    });
    show(
      '  usual practice',
      `${last.usual ? both(last.usual) : 'no plan fits'}${given ? `; given: ${both(given)}` : ''}`,
    );
    return { ...outcome, known, usual };
  });
  showTotal(
    'known',
    results.map(({ last, known }) => [last, known]),
  );
  showTotal(
    'usual practice',
    results.map(({ last, usual }) => [last, usual]),
  );
  const slowest = Math.max(...results.map(({ firstMs }) => firstMs));
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  show('slowest first plan', `${rounded(slowest)} ms`, { text: '1 s', met: slowest <= 1000 });
  show('most memory', `${rounded(megabytes)} MB`, { text: `${MOST_MB} MB`, met: megabytes <= MOST_MB });
}

/** Usual practice has all lists, which it hardly uses. */
function asTheyCome(cases: Case[], keepsWork: boolean): void {
  const pairs = cases.map(({ name, input, usual = usualPlan(input) }): [Figures, Figures | undefined] => {
    const rounds = asItComes(input, NOTICE_MINUTES, (situation, _, open) =>
      planDay({ situation, timeLimitMs: AGAIN_MS, released: keepsWork ? open : [] }),
    );
    let round = rounds.next();
    while (!round.done) round = rounds.next();
    const worked = round.value;
    show(name, `${both(worked)}; usual practice: ${usual ? both(usual) : 'no plan fits'}`);
    return [worked, usual];
  });
  showTotal('usual practice', pairs);
}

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

/** An order is withdrawn if the new plan has none with the same cars on the same rail. */
function smallMishap(days: number): void {
  const day = inventedDay(BUSY, 64, days, 1);
  const plan = planDay({ situation: day, timeLimitMs });
  const ordersOf = ({ steps, cars }: DayPlan): string[] =>
    steps.flatMap((step) =>
      step.do === 'hump' ? [] : [step.do, step.rail, ...step.cars.map((car) => cars[car - 1].id)].join(),
    );
  const orders = ordersOf(plan);
  const runs = [1, 7, 13].map((arrival) => {
    const again = planDay(requestAfter(MISHAPS['a wagon is defective'], day, plan, arrival, 3000));
    return { withdrawn: new Set(orders).difference(new Set(ordersOf(again))).size, missed: again.missed };
  });
  const most = (figure: 'withdrawn' | 'missed'): number => Math.max(...runs.map((one) => one[figure]));
  show(
    `a defective wagon among ${day.arrivals.length} trains`,
    `at most ${most('withdrawn')} of ${orders.length} steps withdrawn; ${most('missed')} missed, ${plan.missed} before`,
  );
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
    console.log(`${name}, known in full`);
    knownInFull(cases);
    console.log(`${name}, as they come`);
    asTheyCome(cases, false);
    console.log(`${name}, as they come, with each plan released`);
    asTheyCome(cases, true);
  }
  console.log('Many days');
  growth();
  console.log('Planning again');
  planningAgain();
  for (const days of [1, 4]) smallMishap(days);
}
