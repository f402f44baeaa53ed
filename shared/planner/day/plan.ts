/** Plans a yard's day: when each train is humped, where each cut goes, what is pulled, and what each departure takes. */
import type { Day, DayPlan, YardRequest } from '../../model/situation.ts';
import { replayDay } from '../../replay/yard/day.ts';
import { SLACK_M } from '../../rules/rails.ts';
import { type Candidate, improving, lastOf } from '../../search/improving.ts';
import { wagons } from '../wording/lists.ts';
import { missedAtLeast } from './bound.ts';
import { Decoder } from './decoder/decoder.ts';
import type { Encoding } from './decoder/encoding.ts';
import { costOf, type Trail } from './decoder/outcome.ts';
import { problemOf } from './problem/intake.ts';
import { carsOf, NONE, type Problem } from './problem/problem.ts';
import { planOf, shortageIn } from './report/compose.ts';
import { lengthText } from './report/notes.ts';
import { releasedOf } from './search/released.ts';
import { type Found, Search } from './search/search.ts';
import * as refuse from './wording/refusals.ts';

function ensureRails(problem: Problem): void {
  for (const unit of problem.arrivals.flatMap(({ units }) => units)) {
    const { cars, metres, rails, ownRails, pin } = problem.units[unit];
    const takes = (rail: number): boolean => rail !== NONE && metres <= problem.capacity[rail] + SLACK_M;
    if (rails.some(takes) || ownRails.some(takes) || takes(pin)) continue;
    throw refuse.noRailTakes(wagons(carsOf(problem, cars)), lengthText(metres));
  }
}

function* candidatesFor(request: YardRequest<Day>): Generator<Candidate<DayPlan>, void> {
  const deadline = performance.now() + request.timeLimitMs;
  const problem = problemOf(request.situation);
  ensureRails(problem);
  const released = request.released?.length ? releasedOf(problem, request.released) : undefined;
  const decoder = new Decoder(problem, released);
  const bound = missedAtLeast(problem);

  function trailOf(encoding: Encoding): Trail {
    const trail: Trail = { work: [], crowdedOut: new Set() };
    decoder.decode(encoding, trail);
    return trail;
  }

  const search = new Search(decoder, bound, deadline);
  let best: Found | undefined;
  for (best of released ? search.again(released) : search.afresh()) {
    const { encoding, figures } = best;
    if (figures.short > 0) continue;
    yield { cost: costOf(figures), plan: () => planOf(problem, trailOf(encoding), bound, request.released) };
  }
  if (best && best.figures.short > 0) throw shortageIn(problem, trailOf(best.encoding));
}

/**
 * Yields a plan at once, and then better ones, each replayed. Throws a `Refusal`: `input` for a day that contradicts
 * itself, and `no-fit` if no plan is found.
 */
export function planningDay(request: YardRequest<Day>): Generator<DayPlan, void> {
  return improving(candidatesFor(request), (plan) => replayDay(request.situation, plan));
}

export const planDay = (request: YardRequest<Day>): DayPlan => lastOf(planningDay(request));
