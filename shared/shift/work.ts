/** A plan's moves as the crews' work, with numbers that last through revisions. */
import { type Move, remarshals } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { QueuedStep, Work } from '../model/shift.ts';
import { type Time, toMinutes } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';

/** Numbers start again after this, so that they stay short enough to be called out. */
const LAST_NUMBER = 9999;

/** Work that is later than this is said to be behind. Crews tick some minutes after the fact. */
export const BEHIND_MINUTES = 5;

export const stepsOf = (work: Work[]): QueuedStep[] => work.flatMap(({ steps }) => steps);
export const openStepsOf = (work: Work[]): QueuedStep[] => stepsOf(work).filter(({ done }) => !done);
export const railsIn = (steps: Move[]): Set<string> =>
  new Set(steps.flatMap((step) => (step.do === 'hump' ? [] : step.rail)));

export const carsMovedBy = (steps: Move[]): Set<CarNumber> => new Set(steps.flatMap(({ cars }) => cars));

export const isDone = ({ steps }: Work): boolean => steps.every(({ done }) => done);
export const isBegun = ({ steps }: Work): boolean => steps.some(({ done }) => done);
export const isPass = ({ kind }: Work): boolean => kind === 'hump' || kind === 'pull';

/** Making up that sets cars out of a coupled train, or into it. */
export const isRemarshalling = ({ steps }: Work): boolean => remarshals(steps[0]);

/** The steps for which the time of some work stands: all, or only the rest of a pass that had to wait. */
export const timedSteps = ({ at, steps }: Work): QueuedStep[] =>
  steps.slice(
    Math.max(
      0,
      steps.findLastIndex((step) => step.at === at),
    ),
  );

/** A tick takes the open steps before it in its work along, and an untick the done ones after it. All switching is one row. */
export function changedByTick(work: Work[], number: number | undefined, done: boolean): QueuedStep[] {
  const own = work.find(({ steps }) => steps.some((step) => step.number === number));
  const steps = stepsOf(
    work.filter((one) => one === own || (one.kind === 'switch' && own?.kind === 'switch')),
  );
  const at = steps.findIndex((step) => step.number === number);
  return (done ? steps.slice(0, at + 1) : steps.slice(at)).filter((step) => step.done !== done);
}

/** The plan that a new one follows. */
export interface Before {
  /** Those of its pieces of work that are kept in sight. */
  work: Work[];
  /** The number that was given last. */
  lastNumber: number;
  /** The key of the pass whose cars the engine holds. */
  underWay?: string;
  /** The time from which the new plan was made. */
  start?: Time;
}

/** A move with a time begins a pass or a making-up. In a flat yard it begins a piece of switching. */
function split(moves: Move[]): Move[][] {
  const runs: Move[][] = [];
  for (const move of moves) {
    if (move.at !== undefined || runs.length === 0) runs.push([]);
    runs[runs.length - 1].push(move);
  }
  return runs;
}

const kindOf = ([first]: Move[], yard: Yard): Work['kind'] =>
  yard.kind === 'flat' ? 'switch' : first.do === 'cut' ? 'pull' : remarshals(first) ? 'couple' : first.do;

/** Equal for moves that are the same order to a crew. A train is humped whatever cars it has. */
function orderOf(move: Move): string {
  if (move.do === 'hump') return move.do;
  return JSON.stringify([
    move.do,
    move.rail,
    move.cars,
    move.do === 'cut' && move.handling,
    move.do === 'set-in' && [move.train, move.behind],
  ]);
}

/** The unfinished work that some moves take the place of: that of the same train, or with the most cars in common. */
function counterpart(moves: Move[], kind: Work['kind'], open: Set<Work>): Work | undefined {
  const [first] = moves;
  const ofKind = [...open].filter((work) => work.kind === kind);
  if (first.do === 'couple' || remarshals(first))
    return ofKind.find((work) => work.train === first.train && isRemarshalling(work) === remarshals(first));
  const cars = new Set(moves.flatMap((move) => move.cars));
  const shared = ofKind
    .filter((work) => !isBegun(work) || (kind === 'switch' && !first.awaits))
    .map((work) => ({
      work,
      count: new Set(openStepsOf([work]).flatMap((step) => step.cars)).intersection(cars).size,
    }));
  return shared.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.work;
}

/** Switching is planned from the present, and the minutes that have passed since the last plan are no news to a crew. */
const timeFor = (at: Time, old?: Work): Time =>
  old?.kind === 'switch' && old.at && Math.abs(toMinutes(at) - toMinutes(old.at)) < BEHIND_MINUTES
    ? old.at
    : at;

function* freeNumbers({ work, lastNumber }: Before): Generator<number, never> {
  const taken = new Set(stepsOf(work).map(({ number }) => number));
  for (let number = lastNumber < LAST_NUMBER ? lastNumber + 1 : 1; ; number++) {
    if (!taken.has(number)) yield number;
  }
}

/** The work for a plan's moves: first what is done, and then the moves. One that was there before keeps its number. */
export function workOf(
  moves: Move[],
  yard: Yard,
  before: Before = { work: [], lastNumber: 0 },
): { work: Work[]; lastNumber: number } {
  const numbers = freeNumbers(before);
  let { lastNumber } = before;
  let underWay = before.work.find(({ key }) => key === before.underWay);
  const open = new Set(before.work.filter((work) => work !== underWay && !isDone(work)));
  const continued = new Set<Work>();

  const planned = split(moves).map((run): Work => {
    const kind = kindOf(run, yard);
    const old = ((kind === 'pull' || kind === 'switch') && underWay) || counterpart(run, kind, open);
    if (old === underWay) underWay = undefined;
    if (old) open.delete(old);
    if (old) continued.add(old);
    // The one engine of a flat yard goes on with what it has begun, or else has done with it.
    if (kind === 'switch') for (const work of open) if (isBegun(work)) open.delete(work);

    const done = old?.steps.filter((step) => step.done) ?? [];
    const waiting = old?.steps.filter((step) => !step.done) ?? [];
    const orders = waiting.map(orderOf);
    let next = 0;
    const steps = run.map((move): QueuedStep => {
      const same = orders.indexOf(orderOf(move), next);
      if (same >= 0) next = same + 1;
      return { ...move, number: waiting[same]?.number ?? (lastNumber = numbers.next().value), done: false };
    });
    const [first] = run;
    if (old && done.length > 0) {
      // The rest of a pass has a time of its own if it must wait, or had to.
      const waits =
        isPass(old) && first.at && before.start && (first.at > before.start || waiting[0]?.at === old.at);
      return { ...old, ...(waits && { at: first.at }), steps: [...done, ...steps] };
    }
    const key = old?.key ?? `${kind} ${steps[0].number}`;
    return {
      key,
      kind,
      ...('train' in first && { train: first.train }),
      ...(first.at && { at: timeFor(first.at, old) }),
      steps,
    };
  });

  const finished = before.work
    .filter((work) => isBegun(work) && !continued.has(work))
    .map((work) => ({ ...work, steps: work.steps.filter(({ done }) => done) }));
  return { work: [...finished, ...planned], lastNumber };
}
