import type { AppEvent, Input, Output, PlanningResult } from '../../shared/api.ts';
import type { RevisionSummary } from '../../shared/model/records.ts';
import { call } from '../app/api.ts';
import { notices } from '../app/notices.svelte.ts';
import { bridge } from '../host/bridge.ts';
import { words } from './words.ts';

export interface Run {
  id: string;
  progress?: Extract<AppEvent, { type: 'progress' }>;
}

/** This window's planning, one run at a time. `PlanningDialogs` shows it. */
class Planner {
  run = $state.raw<Run>();
  /** Left over from the last run, until the user has read why. */
  unplanned = $state.raw<PlanningResult['unplanned']>([]);
  /** The trains whose released plans are about to be replaced, until the user has answered. */
  question = $state.raw<{ names: string[]; leftOut: string[]; answer: (yes: boolean) => void }>();
  #stopped = false;

  /**
   * Asks before a sound plan that a crew may hold is replaced, since nothing brings it back. It also asks if that
   * leaves other trains of a released plan without any.
   */
  async mayReplace(
    plans: { name: string; revision: RevisionSummary; leftOut?: string[] }[],
  ): Promise<boolean> {
    const asked = plans.filter(
      ({ revision, leftOut }) => revision.releasedAt && (!revision.outOfDate || leftOut?.length),
    );
    if (asked.length === 0) return true;
    const [names, leftOut] = [asked.map(({ name }) => name), asked.flatMap((plan) => plan.leftOut ?? [])];
    const yes = await new Promise<boolean>((answer) => (this.question = { names, leftOut, answer }));
    this.question = undefined;
    return yes;
  }

  /** True if every job got a plan. */
  make(jobs: number[][], rails?: number): Promise<boolean> {
    return this.#follow((run) => call('plans.make', { run, jobs, rails }));
  }

  resume(input: Omit<Input<'plans.resume'>, 'run'>): Promise<boolean> {
    return this.#follow((run) => call('plans.resume', { run, remarshal: true, ...input }));
  }

  /** The best plans so far are kept. */
  async stop(): Promise<void> {
    this.#stopped = true;
    if (this.run) await call('plans.cancel', { run: this.run.id });
  }

  async #follow(start: (run: string) => Promise<PlanningResult>): Promise<boolean> {
    if (this.run) return false;
    const id = crypto.randomUUID();
    this.run = { id };
    this.#stopped = false;
    const stopListening = bridge.listen((event) => {
      if (event.type === 'progress' && event.run === id) this.run = { id, progress: event };
    });
    try {
      const { revisions, unplanned, interrupted } = await start(id);
      this.unplanned = unplanned;
      if (interrupted && this.#stopped && revisions.length > 0)
        notices.show({ text: words.kept, tone: 'good' });
      else if (interrupted) notices.show({ text: interrupted, tone: 'warn' });
      return unplanned.length === 0;
    } finally {
      stopListening();
      this.run = undefined;
    }
  }
}

export const planner = new Planner();

/** The alternatives to a revision. The search ends when nobody waits for it any more. */
export function compare(id: number, signal: AbortSignal): Promise<Output<'plans.compare'>> {
  const run = crypto.randomUUID();
  signal.addEventListener('abort', () => void bridge.call('plans.cancel', { run }));
  return call('plans.compare', { run, id });
}
