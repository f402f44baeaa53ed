/** The flat yard's planner. Files are JSON lines of `name`, `input` and the `known` seconds of another plan. */
import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import { type Situation, situationSchema } from '../shared/model/situation.ts';
import { readLines } from './cases.ts';
import { geometricMean, quantile, rounded, show } from './figures.ts';
import { showCustomers } from './flat-customers.ts';
import type { Outcome } from './flat-run.ts';
import { junction, puzzle, shortLine, station } from './flat-yards.ts';

interface Case {
  name: string;
  input: Situation;
  known?: { seconds: number };
}

type Result = Case & Outcome;

const MOST_MB = 512;

const readCases = (file: string): Case[] =>
  readLines(file, 'a flat yard as its "input"', ({ input }) => ({ input: situationSchema.parse(input) }));

const seeded = (name: string, count: number, make: (seed: number) => Situation): Case[] =>
  Array.from({ length: count }, (_, seed) => ({ name: `${name}-${seed}`, input: make(seed + 1) }));

/** Where only moves count, the yard is a puzzle, and `known` is its optimum. */
const isPuzzle = ({ input }: Case): boolean => Object.keys(input.yard.times ?? {}).join() === 'moveSeconds';

/** A yard gets a process of its own, for its memory. Puzzles are many and small, and share one. */
function resultsOf(cases: Case[]): Result[] {
  return (cases.every(isPuzzle) ? [cases] : cases.map((each) => [each])).flatMap((batch) => {
    const input = JSON.stringify(batch.map((each) => each.input));
    const output = execFileSync(process.execPath, [`${import.meta.dirname}/flat-run.ts`], {
      input,
      encoding: 'utf8',
    });
    return (JSON.parse(output) as Outcome[]).map((outcome, at) => ({ ...batch[at], ...outcome }));
  });
}

function showPuzzles(results: Result[]): void {
  const best = results.filter(
    ({ optimal, seconds, known }) => optimal && seconds === (known?.seconds ?? seconds),
  );
  show('at the optimum, proven', `${best.length} of ${results.length}`, {
    text: 'all',
    met: best.length === results.length,
  });
}

function showYards(results: Result[]): void {
  for (const { name, seconds, moves, secondsAtLeast, optimal, ms, known } of results) {
    const share = known ? `, ${rounded(seconds / known.seconds)} of known` : '';
    const bound = optimal ? 'proven' : `at least ${Math.floor(secondsAtLeast)} s`;
    show(name, `${Math.round(seconds)} s in ${moves} moves${share}; ${bound}; ${rounded(ms / 1000)} s`);
  }
  const meanOf = (ratio: (result: Result) => number): number =>
    geometricMean(results.map((result) => ratio(result) || 1));
  show('time over the first plan', rounded(meanOf(({ seconds, first }) => seconds / first)));
  show('time over the bound', rounded(meanOf(({ seconds, secondsAtLeast }) => seconds / secondsAtLeast)));
  show(
    'time after 1 s over the last',
    rounded(meanOf(({ seconds, afterOneSecond }) => afterOneSecond / seconds)),
  );
  if (!results.every(({ known }) => known)) return;

  const overKnown = (figure: 'seconds' | 'afterOneSecond' | 'secondsAtLeast'): number[] =>
    results.map((result) => result[figure] / Number(result.known?.seconds) || 1);
  const against = (label: string, ratio: number, most: number): void =>
    show(label, rounded(ratio), { text: `at most ${most}`, met: ratio <= most });
  against('time over known', geometricMean(overKnown('seconds')), 0.9);
  against('time over known, worst', Math.max(...overKnown('seconds')), 1.02);
  against('time over known, after 1 s (aim)', geometricMean(overKnown('afterOneSecond')), 0.75);
  show('bound over known', rounded(geometricMean(overKnown('secondsAtLeast'))));
}

function measure(name: string, cases: Case[]): void {
  console.log(`${name}: ${cases.length} yards`);
  const results = resultsOf(cases);
  if (cases.every(isPuzzle)) showPuzzles(results);
  else showYards(results);
  const spread = (values: number[]): string =>
    `median ${rounded(quantile(values, 0.5))} ms, most ${rounded(Math.max(...values))} ms`;
  show('first plan', spread(results.map(({ firstMs }) => firstMs)));
  show('whole search', spread(results.map(({ ms }) => ms)));
  const megabytes = Math.max(...results.map((result) => result.megabytes));
  show('memory', `${Math.round(megabytes)} MB`, { text: `at most ${MOST_MB}`, met: megabytes <= MOST_MB });
}

export function run(files: string[]): void {
  for (const file of files) measure(basename(file), readCases(file));
  if (files.length > 0) return;
  measure('Inglenook puzzles', seeded('puzzle', 20, puzzle));
  measure(
    'Stations',
    [25, 40, 60].flatMap((cars) => seeded(`station-${cars}`, 3, (seed) => station(seed, cars))),
  );
  measure(
    'Junctions',
    [100, 400].flatMap((cars) => seeded(`junction-${cars}`, 2, (seed) => junction(seed, cars))),
  );
  showCustomers(seeded('short-line', 8, shortLine));
}
