import { createContext, untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { CarNumber, Plan } from '../../shared/model/plan.ts';
import type { QueuedStep, Shift, ShiftDeparture } from '../../shared/model/shift.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Context } from '../../shared/orders/moves.ts';
import { contextOfShift } from '../../shared/orders/shift.ts';
import { isWithin, sheetsToRelease } from '../../shared/shift/horizon.ts';
import { go } from '../app/route.svelte.ts';
import type { Dispatch } from './dispatch.svelte.ts';
import { addedBy, entriesOf, type Entry, nextCuts, type Queue, queueOf, standingAfter } from './queue.ts';
import type { Answers } from './report/questions.ts';

/** What the dispatcher has picked out to see more of. */
export interface Chosen {
  car?: CarNumber;
  rail?: string;
  departure?: string;
}

/** What is shown of a plan and its yard, at the desk or for a single train. Looking changes nothing. */
export class View {
  readonly dispatch: Dispatch;
  readonly shift: Shift;
  /** The plan of a single train, by its own numbers. */
  readonly single?: Plan;
  chosen = $state.raw<Chosen>();
  /** The report that is being put together. */
  reporting = $state.raw<Answers>();
  /** The rails whose wagons are being corrected, beginning with this one. */
  correcting = $state.raw<{ rail?: string }>();
  /** The cars of the cut that is being dragged. */
  dragged?: CarNumber[];
  /** In a flat yard, the departures that the dispatcher has picked or dropped for the next plan. */
  readonly picks = new SvelteMap<string, boolean>();

  /** The number of the step before which the yard is shown, so that it stays there when others are ticked. */
  #ahead = $state<number | 'end'>();
  #lastTicked?: number;

  readonly #yard = $derived.by(() => this.shift.yard);
  readonly #cars = $derived.by(() => this.shift.now.cars);
  readonly plan = $derived.by(() => this.shift.plan);
  readonly flat = $derived(this.#yard.kind === 'flat');
  readonly #ofEachTick = $derived.by(() => contextOfShift(this.shift));
  /** Outlasts a tick, so that the cars are not drawn again. Only a pull or a couple asks how they now stand. */
  readonly context: Context = $derived({
    ...this.#withArrivals(
      contextOfShift({ yard: this.#yard, now: { ...untrack(() => this.shift.now), cars: this.#cars } }),
    ),
    leavesOthers: (move) => this.#ofEachTick.leavesOthers?.(move) ?? false,
  });
  readonly entries = $derived(entriesOf(this.plan));
  readonly open = $derived(this.entries.filter(({ step }) => !step.done));
  readonly nextCuts = $derived(nextCuts(this.open));
  readonly added = $derived(addedBy(this.plan));

  /** The drawing of a single train can go back to steps that are done, and that of the yard cannot. */
  readonly #inSight = $derived.by(() => (this.single ? this.entries : this.open));
  readonly #past = $derived(this.#inSight.length - this.open.length);
  /** How many of the open steps the drawing takes as done. It is negative where it goes back. */
  readonly at = $derived.by(() => {
    const index = this.#inSight.findIndex(({ step }) => step.number === this.#ahead);
    return this.#ahead === 'end' ? this.open.length : index < 0 ? 0 : index - this.#past;
  });
  readonly standing = $derived.by(() =>
    standingAfter(
      this.shift,
      this.open.slice(0, Math.max(0, this.at)).map(({ step }) => step),
    ),
  );

  readonly #due = $derived(this.open[this.at] && queueOf(this.open[this.at].work));
  /** Follows the work that is due, until the dispatcher chooses the other. */
  queue: Queue = $derived(this.#due ?? (this.flat ? 'switch' : 'hump'));
  readonly next = $derived(this.open.find(({ work }) => queueOf(work) === this.queue));
  /** The step that is marked in the drawing and spelt out. */
  readonly shown: Entry | undefined = $derived(
    this.at === 0 ? this.next : this.#inSight[this.#past + this.at],
  );

  constructor(dispatch: Dispatch, shift: () => Shift, single?: Plan) {
    this.single = single;
    this.dispatch = dispatch;
    this.shift = $derived(shift());
  }

  /** Where several trains are sorted as one, the words for a cut say which of them it ends. */
  #withArrivals(context: Context): Context {
    const { single } = this;
    if (!single?.cars.some(({ train }) => train)) return context;
    const visits = untrack(() => this.plan?.visits) ?? [];
    return {
      ...context,
      arrivalsInRow: !single.start,
      carOf: (car) => ({ ...context.carOf(car), train: single.cars[visits.indexOf(car)]?.train }),
    };
  }

  look(at: number): void {
    const index = Math.max(0, this.#past + at);
    this.#ahead = index === this.#past ? undefined : (this.#inSight[index]?.step.number ?? 'end');
  }

  lookAt(step: QueuedStep): void {
    this.look(this.#inSight.findIndex((entry) => entry.step === step) - this.#past);
  }

  showQueue(queue: Queue): void {
    this.look(0);
    this.queue = queue;
  }

  /** While a draft waits, the crews go on with the steps that it has kept. */
  mayTick({ work, step }: Entry): boolean {
    const { stopped, goingOn, superseded, releasedAt, releasedUntil, change } = this.plan ?? {};
    if (superseded || !isWithin(work, releasedUntil)) return false;
    if (stopped && !goingOn?.includes(work.key) && !step.done) return false;
    if (releasedAt) return true;
    const upTo = work.steps.slice(0, work.steps.indexOf(step) + 1);
    return change !== undefined && !upTo.some(({ number }) => this.added.has(number));
  }

  /** Without a step, the next of the queue that is shown. */
  tick(step?: QueuedStep, at?: Time): Promise<void> {
    this.look(0);
    return this.dispatch.tick(
      () => {
        const ticked = step ?? (this.next && this.mayTick(this.next) ? this.next.step : undefined);
        this.#lastTicked = ticked?.number ?? this.#lastTicked;
        return ticked?.number;
      },
      true,
      { at },
    );
  }

  /** Without a step, the last that is done of the work that was last ticked. */
  untick(step?: QueuedStep): Promise<void> {
    return this.dispatch.tick(() => {
      const done = this.entries.filter(({ step }) => step.done);
      const lately = this.entries.find(({ step }) => step.number === this.#lastTicked)?.work;
      return (step ?? (done.findLast(({ work }) => work === lately) ?? done.at(-1))?.step)?.number;
    }, false);
  }

  maySend(step: QueuedStep): boolean {
    return !this.plan?.superseded && step.cars.every((car) => this.nextCuts.get(car) === step);
  }

  drag({ dataTransfer }: DragEvent, step: QueuedStep | undefined): void {
    this.dragged = step?.cars;
    // Some browsers drag nothing that carries no data.
    dataTransfer?.setData('application/x-shuntplan-step', String(step?.number));
  }

  /** Whether a plan has said which wagons it gets. */
  isPlanned({ name, cars, missing }: ShiftDeparture): boolean {
    return (
      cars.length + missing.length > 0 ||
      (this.plan !== undefined && (this.plan.picked?.includes(name) ?? true))
    );
  }

  isPicked({ name, state }: ShiftDeparture): boolean {
    if (state !== 'open') return state === 'made-up';
    return this.picks.get(name) ?? this.plan?.picked?.includes(name) ?? true;
  }

  /** Releases the work that begins before `until`, and may go on to the sheets that this takes. */
  async release(until: Time | undefined, print: boolean): Promise<void> {
    const sheets = print ? sheetsToRelease(this.shift, until) : [];
    if (this.plan?.revision) await this.dispatch.release(this.plan.revision, until);
    if (sheets.length > 0) go({ screen: 'sheets', sheets });
  }

  makePlan(afresh = false): Promise<void> {
    if (!this.flat) return this.dispatch.plan({ afresh });
    const running = this.shift.departures.filter(({ state }) => state === 'open' || state === 'made-up');
    const departures = running.filter((departure) => this.isPicked(departure)).map(({ name }) => name);
    return this.dispatch.plan({
      afresh,
      ...(departures.length < running.length ? { departures } : { allDepartures: true }),
    });
  }

  send(step: QueuedStep | undefined): void {
    if (step && this.maySend(step)) this.reporting = { kind: 'pin-cars', step: step.number };
  }
}

export const [getView, setView] = createContext<View>();
