/** Anneals on the decoder itself, which knows every rule. */
import { anneal } from '../../../search/annealing.ts';
import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import type { Decoder } from '../decoder/decoder.ts';
import type { Encoding } from '../decoder/encoding.ts';
import type { Spot } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import type { Problem } from '../problem/problem.ts';
import { Neighbourhood } from './neighbourhood.ts';
import { type Solution, Solutions } from './solutions.ts';

const STRETCH_MINUTES = 240;
const MOST_STRETCHES = 200;
/** In re-humped cars: the last temperature, and the loss at which a change is given up, beside the first. */
const COLD = 0.5;
const GIVE_UP_AT = 25;
/** Of making a change, whether or not it is decoded. */
const EFFORT = 150;

function endsOf({ end }: Problem): number[] {
  const minutes = Math.max(STRETCH_MINUTES, Math.ceil(end / MOST_STRETCHES));
  return [...Array.from({ length: Math.floor(end / minutes) }, (_, i) => (i + 1) * minutes), NEVER];
}

/** The best encoding found, unless none beats the first. With `isFine`, single cars are moved as often as blocks. */
export function polished(
  decoder: Decoder,
  start: Encoding,
  { budget, random, isFine, heat }: { budget: Budget; random: Random; isFine: boolean; heat: number },
): Encoding | undefined {
  const { problem } = decoder;
  const neighbourhood = new Neighbourhood(problem, start, random, isFine);
  const solutions = new Solutions(decoder, endsOf(problem));

  function spotIn({ stretches }: Solution): Spot {
    const grave = stretches.flatMap(({ troubles }) => troubles.grave);
    // One miss brings on others, so the first are tried most.
    if (grave.length > 0 && random(3) > 0)
      return grave[random(random(random(random(grave.length) + 1) + 1) + 1)];
    const slight = stretches.flatMap(({ troubles }) => troubles.slight);
    if (slight.length > 0 && random(8) > 0) return slight[random(slight.length)];
    const unit = random(problem.units.length);
    return { unit, minute: neighbourhood.readyAt(unit) };
  }

  const better = anneal({
    start: solutions.of(start),
    neighbour(solution) {
      const { effort } = decoder;
      const change = neighbourhood.vary(solution.encoding, spotIn(solution));
      const next = change && solutions.changed(solution, change, GIVE_UP_AT + 3 * heat);
      budget.spend(EFFORT + decoder.effort - effort);
      return next;
    },
    energy: ({ energy }) => energy,
    temperature: { first: heat, last: Math.max(COLD, heat / 30) },
    budget,
    random,
  });
  let best: Solution | undefined;
  for (const solution of better) best = solution;
  return best?.encoding;
}
