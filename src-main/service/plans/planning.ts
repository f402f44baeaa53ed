/** Planning a whole yard. The search takes a while, and the yard does not stand still for it. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type {
  Day,
  DayPlan,
  FlatSituation,
  MakeUpPlan,
  YardRequest,
} from '../../../shared/model/situation.ts';
import type { MethodName, Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { getSettings } from '../../store/settings.ts';
import { releasedPlan } from '../../store/plans/plans.ts';
import type { Context } from '../context.ts';
import { type Found, type Run } from '../search.ts';
import { type Draft, draftOf, pickedIn, type Scope, type SituationOf } from './methods/request.ts';
import type { Planned, Wish } from './methods/method.ts';
import { revise } from './revising.ts';
import { readState, type ShiftState } from './state.ts';
import * as say from './wording/refusals.ts';

const MOST_ROUNDS = 4;
/** A search that the yard has overtaken is made again quickly, so that it is not overtaken again. */
const HURRIED_MS = 1000;
/** All attempts share one time limit. One that finds no plan takes this share of what is left, and a trial this. */
const SHARE = { inVain: 1 / 4, trial: 1 / 10 };

export interface YardPlanner<Given extends FlatSituation | Day> {
  method: MethodName;
  /** What is asked, in turn, until a plan fits. It is told whether each trial did. */
  scopesOf(state: ShiftState): Generator<Scope, void, boolean>;
  situationOf: SituationOf<Given>;
  /** The work that the first of a new plan goes on with. */
  underWay?(state: ShiftState): Work | undefined;
  /** What it finds has been replayed. */
  search(request: YardRequest<Given>, run: Run, context: Context): Promise<Found<DayPlan | MakeUpPlan>>;
}

function draftFor<Given extends FlatSituation | Day>(
  db: Database,
  { situationOf }: YardPlanner<Given>,
  state: ShiftState,
  { afresh, departures, allDepartures, open }: Wish,
  scope: Scope,
): Draft<Given> {
  const unknown = [...(departures ?? []), ...(open ?? [])].find(
    (name) => !state.departures.some(({ departure }) => departure.name === name),
  );
  if (unknown !== undefined) throw new Refusal('input', say.noSuchDeparture(unknown));
  const near = afresh ? undefined : (releasedPlan(db, state.yardId) ?? state.plan)?.work;
  return draftOf(
    situationOf,
    state,
    { ...scope, departures: departures ?? (allDepartures ? undefined : pickedIn(state)), open },
    near,
  );
}

/** Equal as long as only time has passed. */
const basisOf = ({ plan, yard }: ShiftState, { situation, numbers, remarshalling }: Draft): string =>
  digestOf({
    situation: { ...situation, start: undefined, yard: { ...situation.yard, railsClosed: yard.railsClosed } },
    numbers,
    first: remarshalling.moves.map((move) => ({ ...move, at: undefined })),
    revision: plan?.revision,
    released: plan?.releasedAt,
    ticks: [...(plan?.ticks.keys() ?? [])],
  });

function shortageOf(error: unknown): { shortage: Text } {
  if (error instanceof Refusal && ['no-fit', 'input'].includes(error.kind)) return { shortage: error.text };
  throw error;
}

/** One search from the yard as it now is. Gives nothing if the yard has changed meanwhile. */
async function round<Given extends FlatSituation | Day>(
  planner: YardPlanner<Given>,
  wish: Wish & { timeLimitMs: number },
  run: Run,
  context: Context,
): Promise<Planned | undefined> {
  const { storage } = context;
  const state = await storage.read((db) => readState(db, wish.yardId));
  let shortage: Text | undefined;
  const deadline = performance.now() + wish.timeLimitMs;
  const scopes = planner.scopesOf(state);
  for (let fits: boolean, next = scopes.next(); !next.done; next = scopes.next(fits)) {
    const scope = next.value;
    const draft = await storage.read((db) => draftFor(db, planner, state, wish, scope));
    const timeLimitMs = Math.max(0, deadline - performance.now()) * (scope.isTrial ? SHARE.trial : 1);
    const giveUpMs = scope.isTrial ? timeLimitMs : timeLimitMs * SHARE.inVain;
    const request = { situation: draft.situation, released: draft.released, timeLimitMs, giveUpMs };
    const found = await planner.search(request, run, context).catch(shortageOf);
    fits = !('shortage' in found);
    if ('shortage' in found) shortage ??= found.shortage;
    if ('shortage' in found || (scope.isTrial && !found.interrupted)) continue;
    const { best: plan, interrupted } = found;
    if (!plan) return { shortage: interrupted, interrupted };
    return storage.write((db) => {
      const current = readState(db, wish.yardId);
      if (basisOf(current, draftFor(db, planner, current, wish, scope)) !== basisOf(state, draft))
        return undefined;
      wish.onStoring?.(db, current);
      revise(
        db,
        { ...current, clock: state.clock },
        { method: planner.method, draft, plan, scope, shortage, underWay: planner.underWay?.(current)?.key },
      );
      return { interrupted };
    });
  }
  return { shortage };
}

export async function planYard<Given extends FlatSituation | Day>(
  planner: YardPlanner<Given>,
  wish: Wish,
  run: Run,
  context: Context,
): Promise<Planned> {
  const { timeLimitS } = await context.storage.read(getSettings);
  const timeLimitMs = Math.min(timeLimitS * 1000, wish.timeLimitMs ?? Infinity);
  let outcome = await round(planner, { ...wish, timeLimitMs }, run, context);
  for (let count = 1; !outcome && count < MOST_ROUNDS && !run.signal.aborted; count++) {
    outcome = await round(planner, { ...wish, timeLimitMs: HURRIED_MS }, run, context);
  }
  return outcome ?? { shortage: say.keptChanging };
}
