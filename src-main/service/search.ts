import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import { replay } from '../../shared/replay/replay.ts';
import type { Outcome, PlanRequest } from '../../shared/planner/request.ts';
import type { TaskArgs, TaskValue } from '../solving/messages.ts';
import type { planningTasks } from '../solving/tasks/planning.ts';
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

type Planner = keyof typeof planningTasks;
type Best<Name extends Planner> = TaskValue<Name> extends Generator<infer Plan> ? Plan : never;

/** `best` is missing only if the search was interrupted before it had anything. */
export type Found<Plan> = { best: Plan; interrupted?: Text } | { best?: undefined; interrupted: Text };

/** Plans in a worker, and keeps the best so far whatever becomes of it. The caller replays that. */
export async function bestOf<Name extends Planner>(
  planner: Name,
  args: TaskArgs<Name>,
  run: Run,
  { workers, log }: Context,
  onBetter?: (best: Best<Name>) => void,
): Promise<Found<Best<Name>>> {
  let best: Best<Name> | undefined;
  let interrupted: Text | undefined;
  try {
    await workers.run(planner, args, {
      deadlineMs: args[0].timeLimitMs + GRACE_MS,
      signal: run.signal,
      onYield(better) {
        best = better as Best<Name>;
        onBetter?.(best);
      },
    });
  } catch (error) {
    if (error instanceof Refusal && error.kind !== 'worker') throw error;
    if (!run.signal.aborted) log.error('Planning was interrupted', error);
    interrupted = error instanceof Refusal ? error.text : say.ownFault(log.file);
  }
  return best ? { best, interrupted } : { interrupted: interrupted ?? say.ownFault(log.file) };
}

/** Plans single trains, and tells the window how far it has got. What it returns has been replayed. */
export async function search(
  request: PlanRequest,
  run: Run,
  context: Context,
): Promise<{ outcomes: Outcome[]; interrupted?: Text } | { outcomes?: undefined; interrupted: Text }> {
  const { best, interrupted } = await bestOf('plan', [request], run, context, (outcomes) => {
    const plans = outcomes.flatMap(({ plan }) => plan ?? []);
    context.emit({
      type: 'progress',
      run: run.name,
      jobs: outcomes.length,
      planned: plans.length,
      railsUsed: plans.reduce((sum, { railsUsed }) => sum + railsUsed, 0),
      lowerBound: plans.reduce((sum, { lowerBound }) => sum + lowerBound, 0),
    });
  });
  if (!best) return { interrupted };
  replay(request, best);
  return { outcomes: best, interrupted };
}
