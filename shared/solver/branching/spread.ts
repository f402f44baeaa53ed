import { loadsOf, peakOf } from '../circle.ts';
import type { Search } from '../search.ts';
import type { Incumbent } from '../incumbent.ts';
import { Program } from './program.ts';
import { Weighing } from './weighing.ts';

const ROUNDS = 40;
const FIRST_RATE = 0.8;
/** A place with this much less load than the peak loses weight as fast as any. */
const MAX_SHORTFALL = 8;

/**
 * A rough bound from weights on every place. They start even, and in each round weight shifts to the places that
 * the lightest arcs load most.
 */
export function* spread(incumbent: Incumbent): Search {
  const { circle } = incumbent;
  const places = new Int32Array(circle.n + 1);
  for (let place = 0; place <= circle.n; place++) places[place] = place;
  const weights = new Float64Array(places.length).fill(1);
  const weighing = new Weighing(new Program(circle, incumbent.bound.value));
  for (let round = 1; round <= ROUNDS; round++) {
    if (weighing.refutes(places, weights, places.length)) incumbent.offerBound(weighing.bound());
    yield 4 * circle.n;
    shift(weights, loadsOf(circle, weighing.lightest), FIRST_RATE / Math.sqrt(round));
  }
}

function shift(weights: Float64Array, loads: Int32Array, rate: number): void {
  const kept = new Float64Array(MAX_SHORTFALL + 1).map((_, shortfall) => Math.exp(-rate * shortfall));
  const most = loads[peakOf(loads)];
  for (let place = 0; place < weights.length; place++)
    weights[place] *= kept[Math.min(most - loads[place], MAX_SHORTFALL)];
}
