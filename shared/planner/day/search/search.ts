/** Finds better and better encodings: first the seeds, then rounds of annealing that grow longer. */
import { anneal } from '../../../search/annealing.ts';
import { Budget } from '../../../search/budget.ts';
import { byCost } from '../../../search/cost.ts';
import { seededRandom } from '../../../search/random.ts';
import type { Decoder } from '../decoder/decoder.ts';
import type { Encoding, Released } from '../decoder/encoding.ts';
import { costOf, type Figures, shuntingOf } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';
import { Neighbourhood, type Spot } from './neighbourhood.ts';
import { onePassEncodings } from './one-pass.ts';
import { releasedEncodings } from './released.ts';
import { plainEncoding, variantsOf } from './seeds.ts';
import { type Solution, Solutions } from './solutions.ts';

export interface Found {
  encoding: Encoding;
  figures: Figures;
}

export interface Task {
  problem: Problem;
  decoder: Decoder;
  released?: Released;
  missedAtLeast: number;
  timeLimitMs: number;
  deadline: number;
}

const ROUNDS = [1e7, 4e7];
const STRETCH_MINUTES = 240;

function* annealed(task: Task, start: Encoding, budget: Budget, round: number): Generator<Encoding> {
  const { problem, decoder } = task;
  const random = seededRandom(round + 1 * 100);
  const neighbourhood = new Neighbourhood(
    problem,
    start,
    random,
    problem.units.length < 60 || !!task.released,
  );
  const ends = Array.from(
    { length: Math.floor(problem.end / STRETCH_MINUTES) },
    (_, i) => (i + 1) * STRETCH_MINUTES,
  );
  const solutions = new Solutions(decoder, [...ends, NEVER]);

  function spotIn({ stretches }: Solution): Spot {
    let place = random(stretches.reduce((sum, { troubles }) => sum + troubles.length / 2, 0) * 1.1 + 1) * 2;
    for (const { troubles } of stretches) {
      if (place < troubles.length) return { unit: troubles[place], minute: troubles[place + 1] };
      place -= troubles.length;
    }
    const unit = random(problem.units.length);
    return { unit, minute: neighbourhood.readyAt(unit) };
  }

  const improved = anneal({
    start: solutions.of(start),
    neighbour(solution) {
      const before = decoder.effort;
      const change = neighbourhood.vary(solution.encoding, spotIn(solution));
      const next = change && solutions.changed(solution, change, 40);
      budget.spend(100 + decoder.effort - before);
      return next;
    },
    energy: ({ energy }) => energy,
    temperature: { first: 6, last: 0.7 },
    budget,
    random,
  });
  let best: Solution | undefined;
  for (best of improved);
  if (best) yield best.encoding;
}

export function* search(task: Task): Generator<Found, void> {
  const { problem, decoder, released } = task;
  const budget = new Budget(Infinity, task.deadline);
  const plain = plainEncoding(problem);
  let best: Found | undefined;

  function* tryOut(encodings: Iterable<Encoding>): Generator<Found> {
    for (const encoding of encodings) {
      const figures = decoder.decode(encoding);
      if (!best || byCost(costOf(figures), costOf(best.figures)) < 0) yield (best = { encoding, figures });
      if (budget.isLate && best.figures.short === 0) return;
    }
  }

  yield* tryOut(released ? releasedEncodings(problem, plain, released) : [plain]);
  yield* tryOut(variantsOf(problem, plain));
  yield* tryOut(onePassEncodings(problem, plain, budget, task.timeLimitMs / 3));
  if (problem.units.length === 0) return;
  for (const [round, work] of ROUNDS.entries()) {
    if (
      !best ||
      (best.figures.short === 0 &&
        best.figures.missed === task.missedAtLeast &&
        shuntingOf(best.figures) === 0)
    )
      return;
    yield* tryOut(
      annealed(
        task,
        best.encoding,
        budget.of(Math.min(work, (problem.units.length ** 2 * work) / 2e4)),
        round,
      ),
    );
  }
}
