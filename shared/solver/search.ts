import type { Standing } from './standing.ts';

/**
 * An exact method, cut into short steps. It reports to a `Standing`, and yields the work that each step took,
 * roughly in simple operations. If it ends while the standing is open, it did not fit in memory.
 */
export type Search = Generator<number, void>;

/** Gives each step to the search that has done the least work. The clock has no say, so every run is the same. */
export function* race(standing: Standing, searches: Search[]): Search {
  const runners = searches.map((search) => ({ search, work: 0 }));
  while (runners.length > 0 && !standing.closed) {
    const runner = runners.reduce((a, b) => (b.work < a.work ? b : a));
    const step = runner.search.next();
    if (step.done) runners.splice(runners.indexOf(runner), 1);
    else runner.work += step.value;
    yield step.value ?? 0;
  }
}
