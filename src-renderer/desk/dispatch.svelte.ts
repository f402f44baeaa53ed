import type { Input } from '../../shared/api.ts';
import type { ShiftPlanning } from '../../shared/calls/shift.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Report, Shift } from '../../shared/model/shift.ts';
import { inEachLanguage, type Text } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';
import { changedByTick } from '../../shared/shift/work.ts';
import { call } from '../app/api.ts';
import { backAndForth, history } from '../app/history.svelte.ts';
import { say } from '../app/language.ts';
import { notices, textOf } from '../app/notices.svelte.ts';
import { everyMinute } from '../app/present.ts';
import { reusing } from '../app/reusing.ts';
import { bridge } from '../host/bridge.ts';
import { withTick } from './queue.ts';
import { isUnfit } from './risks.ts';
import { words as timeWords } from './time/words.ts';
import { words } from './words.ts';

type Ticking = Pick<Input<'shift.tick'>, 'at' | 'despiteBreaches'>;
type Search = (run: string) => Promise<ShiftPlanning>;

/** Runs tasks one after another, whether or not those before them failed. */
function inTurn(): <Value>(task: () => Promise<Value>) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => (last = last.then(task, task));
}

/** A report changes what lies under the pointer, so the second click of a double one must not act on that. */
function ignoreSecondClick(): void {
  const ignore = (event: MouseEvent): void => {
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('click', ignore, { capture: true, once: true });
}

/** A plan and its yard as they are stored, and all that the dispatcher does to it. Ticks and reports can be undone. */
export class Dispatch {
  readonly yardId: number;
  /** For the plan of a single train. */
  readonly trainId?: number;
  /** Only while the desk is on the screen. */
  shift = $state.raw<Shift>();
  /** The same, but without a tick that has been stored since. */
  loaded = $state.raw<Shift>();
  error = $state.raw<Text>();
  /** The search that is going on. The desk can be used meanwhile. */
  run = $state<string>();
  /** Why the last search gave no plan. */
  shortage = $state.raw<Text>();

  // Loads and ticks share a line, so that no old answer overwrites a newer tick.
  readonly #storing = inTurn();
  readonly #planning = inTurn();
  #waitingLoad?: Promise<void>;
  #followed?: { revision?: number };
  #stopped = false;

  constructor(yardId: number, trainId?: number) {
    this.yardId = yardId;
    this.trainId = trainId;
  }

  get #scope(): { yardId: number; trainId?: number } {
    return { yardId: this.yardId, trainId: this.trainId };
  }

  /** Keeps `shift` up to date until the function that it returns is called. `revision` is an old one to look at. */
  follow(revision?: number): () => void {
    this.#followed = { revision };
    void this.#load();
    const stop = bridge.listen((event) => event.type === 'changed' && void this.#load());
    // A train can come to be at risk by the clock alone.
    const stopClock = everyMinute(() => void this.#load());
    return () => {
      stop();
      stopClock();
      this.#followed = undefined;
      this.shift = this.loaded = undefined;
    };
  }

  async #fetch(): Promise<Shift> {
    const shift = await call('shift.get', { ...this.#scope, ...this.#followed });
    if (this.#followed) this.shift = this.loaded = reusing(this.shift, shift);
    return shift;
  }

  #load(): Promise<void> {
    return (this.#waitingLoad ??= this.#storing(async () => {
      this.#waitingLoad = undefined;
      this.error = await this.#fetch().then(() => undefined, textOf);
    }));
  }

  /** A tick shows only once it is stored. `which` is asked when its turn comes, so quick keys take a step each. */
  tick(which: () => number | undefined, done = true, how: Ticking = {}): Promise<void> {
    return this.#storing(async () => {
      const step = which();
      const changed = changedByTick(this.shift?.plan?.work ?? [], step, done).map(({ number }) => number);
      if (!step || changed.length === 0) return;
      await this.#setTick(step, done, how);
      const otherEnd = changed[done ? 0 : changed.length - 1];
      history.record(
        words[done ? 'ticked' : 'unticked'](step),
        backAndForth(
          () => this.#storing(() => this.#setTick(otherEnd, !done)),
          () => this.#storing(() => this.#setTick(step, done, how)),
        ),
      );
    });
  }

  async #setTick(step: number, done: boolean, how?: Ticking): Promise<void> {
    const revision = (this.shift ?? (await this.#fetch())).plan?.revision ?? 1;
    await call('shift.tick', { ...this.#scope, revision, step, done, ...how });
    notices.dismissFailure();
    if (done) this.shift &&= withTick(this.shift, step);
    else await this.#fetch();
  }

  async plan(
    options: Pick<Input<'shift.plan'>, 'afresh' | 'departures' | 'allDepartures' | 'open'> = {},
  ): Promise<void> {
    if (this.run) return;
    const start: Search = (run) => call('shift.plan', { ...this.#scope, run, ...options });
    const { lastReport } = await this.#search(start);
    if (lastReport && !this.shortage) this.#record(lastReport, start);
  }

  /** A fact does not wait for a search that it has just outdated. */
  async report(report: Report): Promise<void> {
    ignoreSecondClick();
    await this.stop();
    const start = this.#searchAfter(report);
    const { plan, lastReport, departures } = await this.#search(start);
    if (lastReport) this.#record(lastReport, start);
    const leavesNothingToDo = !this.shortage && (!plan || (plan.releasedAt && !plan.stopped));
    if (lastReport && leavesNothingToDo && !departures.some(isUnfit))
      notices.show({ text: `${say(lastReport)} ${plan ? words.nothingToPrint : ''}`, tone: 'good' });
  }

  #searchAfter(report: Report | undefined): Search {
    const scope = this.#scope;
    return (run) =>
      report ? call('shift.report', { ...scope, run, report }) : call('shift.plan', { ...scope, run });
  }

  /** Takes back the last report. Undoing that makes the report again. */
  async takeBack(report: Text): Promise<void> {
    ignoreSecondClick();
    const again = this.#searchAfter(this.shift?.lastReported);
    await this.#withdraw(report);
    history.record(
      words.tookBack(say(report)),
      backAndForth(
        () => this.#search(again),
        () => this.#withdraw(report),
      ),
    );
  }

  /** The best plan so far is kept. */
  async stop(): Promise<void> {
    this.#stopped = true;
    if (this.run) await call('plans.cancel', { run: this.run });
  }

  #record(report: Text, again: Search): void {
    history.record(
      say(report),
      backAndForth(
        () => this.#withdraw(report),
        () => this.#search(again),
      ),
    );
  }

  #search(start: Search): Promise<Shift> {
    return this.#planning(async () => {
      this.run = crypto.randomUUID();
      this.shortage = undefined;
      this.#stopped = false;
      notices.dismissFailure();
      try {
        const { shift, shortage, interrupted } = await start(this.run);
        await this.#load();
        this.shortage = shortage;
        if (interrupted && !this.#stopped) notices.show({ text: interrupted, tone: 'warn' });
        return shift;
      } finally {
        this.run = undefined;
      }
    });
  }

  /** Refused unless `report` is still the last. */
  async #withdraw(report: Text): Promise<void> {
    const { lastReport } = await call('shift.get', this.#scope);
    if (lastReport?.en !== report.en)
      throw new Refusal(
        'conflict',
        inEachLanguage(() => words.tooLateToWithdraw(say(report))),
      );
    await this.#store(call('shift.withdraw', this.#scope));
    this.shortage = undefined;
  }

  release(revision: number, until?: Time): Promise<void> {
    return this.#store(call('shift.release', { ...this.#scope, revision, until }));
  }

  async leave(
    departure: string,
    left = true,
    how: Pick<Input<'shift.leave'>, 'despiteBreaches' | 'at'> = {},
  ): Promise<void> {
    const set = (left: boolean): Promise<void> =>
      this.#store(call('shift.leave', { yardId: this.yardId, departure, left, ...how }));
    await set(left);
    history.announce(
      words[left ? 'hasLeft' : 'isBack'](departure),
      backAndForth(
        () => set(!left),
        () => set(left),
      ),
    );
  }

  async correctLeaving(departure: string, was: Time, is: Time): Promise<void> {
    const set = (at: Time): Promise<void> =>
      this.#store(call('shift.leave', { yardId: this.yardId, departure, at }));
    await set(is);
    history.record(
      timeWords.timeCorrected(departure),
      backAndForth(
        () => set(was),
        () => set(is),
      ),
    );
  }

  async #store(change: Promise<unknown>): Promise<void> {
    await change;
    notices.dismissFailure();
    await this.#load();
  }
}

let last: Dispatch | undefined;

/** The same one as before, so that a search outlasts a look at another screen. */
export const dispatchOf = (yardId: number, trainId?: number): Dispatch =>
  (last = last?.yardId === yardId && last.trainId === trainId ? last : new Dispatch(yardId, trainId));
