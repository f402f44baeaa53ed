/**
 * A method, cut into short steps. It reports what it finds to an `Incumbent`, and yields the work that each step took,
 * in units of a few nanoseconds. If it ends while the incumbent is open, it did not fit in memory.
 */
export type Search<Result = void> = Generator<number, Result>;

export interface Runner {
  search: Search;
  /** The work that the others may do before this one starts. */
  handicap?: number;
}

/** Gives each step to the search that has done the least work. The clock has no say, so every run is the same. */
export function* race(entries: Runner[]): Search {
  const runners = entries.map(({ search, handicap = 0 }) => ({ search, work: handicap }));
  while (runners.length > 0) {
    const runner = runners.reduce((a, b) => (b.work < a.work ? b : a));
    const step = runner.search.next();
    if (step.done) runners.splice(runners.indexOf(runner), 1);
    else runner.work += step.value;
    yield step.value ?? 0;
  }
}
