import type { Search } from '../search.ts';
import type { Incumbent } from '../incumbent.ts';
import { Attempt } from './attempt.ts';
import { Program } from './program.ts';

const DIVE_PATIENCE = 4;
const FIRST_PATIENCE = 20;
const PATIENCE_GROWTH = 1.5;

/** Raises the bound as far as weights can, and looks once for a plan that meets it. That settles most trains. */
export function* dive(incumbent: Incumbent): Search {
  for (let rails = 0; rails < incumbent.bound.value;) {
    rails = incumbent.bound.value;
    const program = new Program(incumbent.circle, rails);
    yield* new Attempt(incumbent, program, { seed: 0, patience: DIVE_PATIENCE, thorough: false }).run();
  }
}

/** Works up from the bound, one rail at a time. */
export function* raiseBound(incumbent: Incumbent): Search {
  while (!incumbent.closed) if (!(yield* decide(incumbent, incumbent.bound.value))) return;
}

/** Works down from the best plan to the last rail, so that a train too hard to prove still gets a good one. */
export function* descend(incumbent: Incumbent): Search {
  while (incumbent.best - incumbent.bound.value > 1) {
    const halfway = Math.floor((incumbent.bound.value + incumbent.best) / 2);
    if (!(yield* decide(incumbent, halfway))) return;
  }
}

/**
 * Finds out whether this many rails do; false if memory runs out first. One unlucky fork can cost a search dearly,
 * so it starts afresh now and then, each time with more patience and with the rules found so far.
 */
function* decide(incumbent: Incumbent, rails: number): Search<boolean> {
  const program = new Program(incumbent.circle, rails);
  for (let seed = 1; incumbent.isOpenAt(rails); seed++) {
    const patience = FIRST_PATIENCE * PATIENCE_GROWTH ** (seed - 1);
    const attempt = new Attempt(incumbent, program, { seed, patience, thorough: true });
    yield* attempt.run();
    if (attempt.tooLarge) return false;
  }
  return true;
}
