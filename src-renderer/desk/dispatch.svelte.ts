import type { Input } from '../../shared/api.ts';
import type { ShiftPlanning } from '../../shared/calls/shift.ts';
import type { Report, Shift } from '../../shared/model/shift.ts';
import type { Text } from '../../shared/model/text.ts';
import { call } from '../app/api.ts';
import { say } from '../app/language.ts';
import { notices, textOf } from '../app/notices.svelte.ts';
import { reusing } from '../app/reusing.ts';
import { bridge } from '../host/bridge.ts';
import { withTick } from './queue.ts';
import { words } from './words.ts';

/** Runs tasks one after another, whether or not those before them failed. */
function inTurn(): (task: () => Promise<void>) => Promise<void> {
  let last = Promise.resolve();
  return (task) => (last = last.then(task, task));
}

/** A yard's shift as it is stored, and all that the dispatcher does to it. */
export class Dispatch {
  readonly yardId: number;
  /** Only while the desk is on the screen. */
  shift = $state.raw<Shift>();
  error = $state.raw<Text>();
  /** The search that is going on. The desk can be used meanwhile. */
  run = $state<string>();
  /** Why the last search gave no plan. */
  shortage = $state.raw<Text>();

  /** Steps were ticked during the last search, so an Enter may still be meant for one. */
  tickedMeanwhile = false;

  // Loads and ticks share a line, so that no old answer overwrites a newer tick.
  readonly #storing = inTurn();
  readonly #planning = inTurn();
  #waitingLoad?: Promise<void>;
  #followed = false;
  #stopped = false;

  constructor(yardId: number) {
    this.yardId = yardId;
  }

  /** Keeps `shift` up to date until the function that it returns is called. */
  follow(): () => void {
    this.#followed = true;
    void this.#load();
    const stop = bridge.listen((event) => event.type === 'changed' && void this.#load());
    return () => {
      stop();
      this.#followed = false;
      this.shift = undefined;
    };
  }

  async #fetch(): Promise<void> {
    const shift = await call('shift.get', { yardId: this.yardId });
    if (this.#followed) this.shift = reusing(this.shift, shift);
  }

  #load(): Promise<void> {
    return (this.#waitingLoad ??= this.#storing(async () => {
      this.#waitingLoad = undefined;
      try {
        await this.#fetch();
        this.error = undefined;
      } catch (error) {
        this.error = textOf(error);
      }
    }));
  }

  /** A tick shows only once it is stored. `which` is asked when its turn comes, so quick keys take a step each. */
  tick(which: () => number | undefined, done = true): Promise<void> {
    this.tickedMeanwhile = true;
    return this.#storing(async () => {
      const [step, revision] = [which(), this.shift?.plan?.revision];
      if (!step || !revision) return;
      await call('shift.tick', { yardId: this.yardId, revision, step, done });
      if (done) this.shift &&= withTick(this.shift, step);
      else await this.#fetch();
    });
  }

  async plan(options: Pick<Input<'shift.plan'>, 'afresh' | 'departures'> = {}): Promise<void> {
    if (!this.run) await this.#search((run) => call('shift.plan', { yardId: this.yardId, run, ...options }));
  }

  /** A fact does not wait for a search that it has just outdated. */
  async report(report: Report): Promise<void> {
    await this.stop();
    await this.#search((run) => call('shift.report', { yardId: this.yardId, run, report }));
    const { plan, lastReport } = this.shift ?? {};
    const leavesNothingToDo = !this.shortage && (!plan || (plan.releasedAt && !plan.stopped));
    if (lastReport && leavesNothingToDo)
      notices.show({ text: `${say(lastReport)} ${plan ? words.nothingToPrint : ''}`, tone: 'good' });
  }

  /** The best plan so far is kept. */
  async stop(): Promise<void> {
    this.#stopped = true;
    if (this.run) await call('plans.cancel', { run: this.run });
  }

  #search(start: (run: string) => Promise<ShiftPlanning>): Promise<void> {
    return this.#planning(async () => {
      this.run = crypto.randomUUID();
      this.shortage = undefined;
      this.#stopped = this.tickedMeanwhile = false;
      try {
        const { shortage, interrupted } = await start(this.run);
        await this.#load();
        this.shortage = shortage;
        if (interrupted && !this.#stopped) notices.show({ text: interrupted, tone: 'warn' });
      } finally {
        this.run = undefined;
      }
    });
  }

  async withdraw(): Promise<void> {
    await call('shift.withdraw', { yardId: this.yardId });
    this.shortage = undefined;
    await this.#load();
  }

  async release(revision: number): Promise<void> {
    await call('shift.release', { yardId: this.yardId, revision });
    await this.#load();
  }

  async leave(departure: string, left = true): Promise<void> {
    await call('shift.leave', { yardId: this.yardId, departure, left });
    await this.#load();
  }
}

let last: Dispatch | undefined;

/** The same one as before, so that a search outlasts a look at another screen. */
export const dispatchOf = (yardId: number): Dispatch =>
  (last = last?.yardId === yardId ? last : new Dispatch(yardId));
