import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import { replay } from '../../shared/replay/replay.ts';
import type { Outcome, PlanRequest } from '../../shared/planner/request.ts';
import type { Context } from './context.ts';
import * as say from './wording.ts';

/** How long a worker may overrun the time limit before it counts as hung. It also covers a slow start. */
const GRACE_MS = 20_000;

/** A long call, which its window can follow and cancel. */
export interface Run {
  name: string;
  signal: AbortSignal;
}

export async function asRun<Value>(
  name: string,
  { runs }: Context,
  work: (run: Run) => Promise<Value>,
): Promise<Value> {
  if (runs.has(name)) throw new Refusal('conflict', say.alreadyRunning);
  const controller = new AbortController();
  runs.set(name, controller);
  try {
    return await work({ name, signal: controller.signal });
  } finally {
    runs.delete(name);
  }
}

/** `outcomes` has one for each job, and is missing only if the search was interrupted before it had any. */
export type Found = { outcomes: Outcome[]; interrupted?: Text } | { outcomes?: undefined; interrupted: Text };

/** Plans in a worker, and keeps the best so far whatever becomes of it. What it returns has been replayed. */
export async function search(
  request: PlanRequest,
  run: Run,
  { workers, emit, log }: Context,
): Promise<Found> {
  let outcomes: Outcome[] | undefined;
  let interrupted: Text | undefined;

  function onYield(best: Outcome[]): void {
    outcomes = best;
    const plans = best.flatMap(({ plan }) => plan ?? []);
    emit({
      type: 'progress',
      run: run.name,
      jobs: best.length,
      planned: plans.length,
      railsUsed: plans.reduce((sum, { railsUsed }) => sum + railsUsed, 0),
      lowerBound: plans.reduce((sum, { lowerBound }) => sum + lowerBound, 0),
    });
  }

  try {
    await workers.run('plan', [request], {
      deadlineMs: request.timeLimitMs + GRACE_MS,
      signal: run.signal,
      onYield,
    });
  } catch (error) {
    if (error instanceof Refusal && error.kind !== 'worker') throw error;
    if (!run.signal.aborted) log.error('Planning was interrupted', error);
    interrupted = error instanceof Refusal ? error.text : say.ownFault(log.file);
  }
  if (!outcomes) return { interrupted: interrupted ?? say.ownFault(log.file) };
  replay(request, outcomes);
  return { outcomes, interrupted };
}
