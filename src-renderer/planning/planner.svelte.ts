import type { AppEvent, Input, Output, PlanningResult } from '../../shared/api.ts';
import { call } from '../app/api.ts';
import { notices } from '../app/notices.svelte.ts';
import { bridge } from '../host/bridge.ts';

export interface Run {
  id: string;
  progress?: Extract<AppEvent, { type: 'progress' }>;
}

/** This window's planning, one run at a time. `PlanningDialogs` shows it. */
class Planner {
  run = $state.raw<Run>();
  /** Left over from the last run, until the user has read why. */
  unplanned = $state.raw<PlanningResult['unplanned']>([]);

  /** True if every job got a plan. */
  make(jobs: number[][], rails?: number): Promise<boolean> {
    return this.#follow((run) => call('plans.make', { run, jobs, rails }));
  }

  resume(input: Omit<Input<'plans.resume'>, 'run'>): Promise<boolean> {
    return this.#follow((run) => call('plans.resume', { run, ...input }));
  }

  /** The best plans so far are kept. */
  async stop(): Promise<void> {
    if (this.run) await call('plans.cancel', { run: this.run.id });
  }

  async #follow(start: (run: string) => Promise<PlanningResult>): Promise<boolean> {
    if (this.run) return false;
    const id = crypto.randomUUID();
    this.run = { id };
    const stopListening = bridge.listen((event) => {
      if (event.type === 'progress' && event.run === id) this.run = { id, progress: event };
    });
    try {
      const { unplanned, interrupted } = await start(id);
      this.unplanned = unplanned;
      if (interrupted) notices.show({ text: interrupted, tone: 'warn' });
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
