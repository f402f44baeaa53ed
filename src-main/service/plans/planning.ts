/** The search takes a while, and the yard does not stand still for it. */
import type { ShiftPlanning } from '../../../shared/calls/shift.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { DayPlan, MakeUpPlan } from '../../../shared/model/situation.ts';
import type { Text } from '../../../shared/model/text.ts';
import { replayDay } from '../../../shared/replay/yard/day.ts';
import { replayMakeUp } from '../../../shared/replay/yard/make-up.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { getSettings } from '../../store/settings.ts';
import { releasedPlan } from '../../store/plans/plans.ts';
import type { Context } from '../context.ts';
import { bestOf, type Run } from '../search.ts';
import { arrivalsToPlan, type Draft, draftOf, type Scope } from './methods/request.ts';
import { revise } from './revising.ts';
import { readState, type ShiftState } from './state.ts';
import { getShift } from './view.ts';
import * as say from './wording/refusals.ts';

const MOST_ROUNDS = 4;
/** A search that the yard has overtaken is made again quickly, so that it is not overtaken again. */
const HURRIED_MS = 1000;

export interface Wish {
  yardId: number;
  afresh?: boolean;
  departures?: string[];
  /** Where it is to be less than that of the settings. */
  timeLimitMs?: number;
  /** Runs in the transaction that stores the plan, just before. */
  onStoring?(db: Database, state: ShiftState): void;
}

interface Found {
  plan?: DayPlan | MakeUpPlan;
  shortage?: Text;
  interrupted?: Text;
}

function draftFor(db: Database, state: ShiftState, { afresh, departures }: Wish, scope: Scope): Draft {
  const picked = departures ?? state.plan?.departures.map(({ name }) => name);
  const unknown = departures?.find(
    (name) => !state.departures.some(({ departure }) => departure.name === name),
  );
  if (unknown !== undefined) throw new Refusal('input', say.noSuchDeparture(unknown));
  const near = afresh ? undefined : (releasedPlan(db, state.yardId) ?? state.plan)?.work;
  return draftOf(state, { ...scope, departures: picked }, near);
}

/** Equal as long as only time has passed. */
const basisOf = ({ plan }: ShiftState, { situation, numbers }: Draft): string =>
  digestOf({
    situation: { ...situation, start: undefined },
    numbers,
    revision: plan?.revision,
    released: plan?.releasedAt,
    ticks: [...(plan?.ticks.keys() ?? [])],
  });

async function search(
  { situation, released }: Draft,
  timeLimitMs: number,
  run: Run,
  context: Context,
): Promise<Found> {
  try {
    if ('start' in situation) {
      const { best, interrupted } = await bestOf(
        'planDay',
        [{ situation, released, timeLimitMs }],
        run,
        context,
      );
      if (best) replayDay(situation, best);
      return { plan: best, interrupted };
    }
    const { best, interrupted } = await bestOf(
      'planMakeUp',
      [{ situation, released, timeLimitMs }],
      run,
      context,
    );
    if (best) replayMakeUp(situation, best);
    return { plan: best, interrupted };
  } catch (error) {
    if (error instanceof Refusal && ['no-fit', 'input'].includes(error.kind)) return { shortage: error.text };
    throw error;
  }
}

/** The crews need a plan for the next hours even if the whole day does not fit, so less and less is asked. */
function* scopesOf(state: ShiftState): Generator<Scope> {
  yield {};
  if (state.yard.kind === 'flat') return;
  if (state.yard.arrivalRails) yield { anyWaiting: true };
  const { length } = arrivalsToPlan(state);
  for (let count = 1; count < 2 * length; count *= 2)
    yield { anyWaiting: true, deferred: Math.min(count, length) };
}

/** One search from the yard as it now is. Gives nothing if the yard has changed meanwhile. */
async function round(
  wish: Wish,
  timeLimitMs: number,
  run: Run,
  context: Context,
): Promise<Omit<ShiftPlanning, 'shift'> | undefined> {
  const { storage } = context;
  const state = await storage.read((db) => readState(db, wish.yardId));
  let firstShortage: Text | undefined;
  for (const scope of scopesOf(state)) {
    const draft = await storage.read((db) => draftFor(db, state, wish, scope));
    const { plan, shortage, interrupted } = await search(draft, timeLimitMs, run, context);
    firstShortage ??= shortage;
    if (shortage) continue;
    if (!plan) return { shortage: interrupted, interrupted };
    return storage.write((db) => {
      const current = readState(db, wish.yardId);
      if (basisOf(current, draftFor(db, current, wish, scope)) !== basisOf(state, draft)) return undefined;
      wish.onStoring?.(db, current);
      revise(db, { ...current, clock: state.clock }, { draft, plan, scope, shortage: firstShortage });
      return { interrupted };
    });
  }
  return { shortage: firstShortage };
}

/** Plans all that is not yet done, and stores it as the next revision. */
export async function planShift(wish: Wish, run: Run, context: Context): Promise<ShiftPlanning> {
  const { timeLimitS } = await context.storage.read(getSettings);
  let outcome = await round(wish, Math.min(timeLimitS * 1000, wish.timeLimitMs ?? Infinity), run, context);
  for (let count = 1; !outcome && count < MOST_ROUNDS && !run.signal.aborted; count++) {
    outcome = await round(wish, HURRIED_MS, run, context);
  }
  const shift = await context.storage.read((db) => getShift(db, wish.yardId));
  return { shift, ...(outcome ?? { shortage: say.keptChanging }) };
}
