/** From a planner's answer to the next revision, which keeps what is done and the numbers of what stays. */
import { isDeepStrictEqual } from 'node:util';
import type { Move } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Change, Figures, MethodName, Work } from '../../../shared/model/shift.ts';
import type { DayPlan, MakeUpPlan } from '../../../shared/model/situation.ts';
import type { Text } from '../../../shared/model/text.ts';
import { later } from '../../../shared/model/time.ts';
import { rewordedSteps } from '../../../shared/orders/shift.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import { changeBetween, figuresOfRest, type Misprints } from '../../../shared/shift/change.ts';
import { isWithin, within } from '../../../shared/shift/horizon.ts';
import { figuresOf, plannedDepartures } from '../../../shared/shift/of-plan.ts';
import { isDone, workOf } from '../../../shared/shift/work.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { addPlan, keptPlan, type NewPlan, releasedPlan, type StoredPlan } from '../../store/plans/plans.ts';
import { openReports } from '../../store/plans/reports.ts';
import { LATELY_MINUTES } from '../shift/clock.ts';
import { keepRuns } from '../shift/departures.ts';
import { boardUnder, withEarlierMisses, withMissed } from '../shift/misses.ts';
import { holdsRail, onTrainRails } from '../shift/train-rails.ts';
import { deferredMisses, omissionNotes } from './methods/omissions.ts';
import { afterRemarshalling } from './methods/remarshalling.ts';
import type { Draft, Scope } from './methods/request.ts';
import { reportedSteps } from './reversals.ts';
import { type ShiftState } from './state.ts';

/** What a planner was asked, and what it gave. */
export interface Answer {
  method: MethodName;
  draft: Draft;
  plan: DayPlan | MakeUpPlan;
  scope: Scope;
  /** Why less than everything was asked. */
  shortage?: Text;
  /** The key of the work that the plan's first moves belong to. */
  underWay?: string;
}

function revisionOf(
  state: ShiftState,
  { draft, plan, scope, shortage, underWay }: Answer,
  released?: StoredPlan,
): NewPlan {
  const { situation, numbers, remarshalling } = draft;
  const { yard, now } = state;
  const stored = (cars: CarNumber[]): CarNumber[] => cars.map((car) => numbers[car - 1]);
  const storedMove = ({ awaits, ...move }: Move): Move => ({
    ...move,
    cars: stored(move.cars),
    ...(awaits && { awaits: awaits.map((train) => ({ ...train, cars: stored(train.cars) })) }),
  });
  const moves = [...remarshalling.moves, ...plan.steps.map(storedMove)];
  const { work, lastNumber } = workOf(
    moves,
    yard,
    released && { ...released, underWay, start: state.clock.start },
  );

  const lately = later(state.clock.wall, -LATELY_MINUTES);
  const isOld = (one: Work): boolean =>
    isDone(one) &&
    !holdsRail(state, one) &&
    one.steps.every(({ number }) => (released?.ticks.get(number)?.at ?? '') < lately);
  const given = plannedDepartures(situation, plan).map((train): PlannedDeparture => ({
    ...train,
    cars: stored(train.cars),
    missing: train.missing.map((miss) => ({ ...miss, car: numbers[miss.car - 1] })),
  }));
  const deferred = deferredMisses(state, scope, given);
  const planned = given.map((train): PlannedDeparture => ({
    ...train,
    missing: [
      ...train.missing,
      ...deferred.flatMap(({ departure, ...miss }) => (departure === train.name ? miss : [])),
    ],
  }));
  const departures = withEarlierMisses(afterRemarshalling(state, remarshalling), planned);
  const figures = figuresOf(plan);
  if (figures.missed !== undefined) figures.missed += deferred.length;

  return {
    ...onTrainRails(state, { work: work.filter((one) => !isOld(one)), departures }, released ?? state.plan),
    lastNumber,
    figures: withMissed(figures, boardUnder({ departures }, state)),
    notes: [
      ...omissionNotes(state, scope, departures, shortage),
      ...plan.notes.map((note) => ({ ...note, cars: note.cars && stored(note.cars) })),
    ],
    basis: {
      start: state.clock.start,
      yard,
      cars: now.cars,
      rows: now.rows,
      arrivals: state.arrivals.flatMap(({ trainId, name, arrival, ownPlan }) =>
        ownPlan ? [] : { trainId, name, arrival },
      ),
      timetable: digestOf({ entries: state.timetable }),
      picked: draft.picked,
    },
  };
}

/** The crews' sheets were worded for the yard as it was when their plan was made. */
function misprintsIn(
  db: Database,
  crews: StoredPlan,
  next: NewPlan,
  { yardId, now, yard }: ShiftState,
): Misprints {
  const { basis, ...printed } = keptPlan(db, yardId, crews.revision) ?? crews;
  const onPaper = (car: object): object => ({ ...car, pinnedTo: undefined });
  const cars = Object.entries(basis.cars).flatMap(([car, was]) => {
    const is = now.cars[Number(car)];
    return is && !isDeepStrictEqual(onPaper(was), onPaper(is)) ? Number(car) : [];
  });
  const then = { ...now, cars: basis.cars, rows: basis.rows ?? [] };
  const reworded = rewordedSteps({ yard: basis.yard, now: then, plan: printed }, { yard, now, plan: next });
  return { cars: new Set(cars), steps: new Set([...crews.reopened, ...reworded]) };
}

/** Over the trains that are on the board now, so that the two counts of missed wagons compare. */
const figuresBefore = (plan: StoredPlan, state: ShiftState): Figures =>
  figuresOfRest({ ...plan, figures: withMissed(plan.figures, boardUnder(plan, state)) }, state.yard);

/** Against the sheets that the crews hold. A revision that changed none of them left them with the older ones. */
function changeTo(db: Database, next: NewPlan, state: ShiftState, crews: StoredPlan): Change {
  const since = crews.change?.sheets.length === 0 ? crews.change.since : crews.revision;
  const causes = openReports(db, state).flatMap(({ text, revisionId = 0 }) =>
    revisionId >= crews.id ? text : [],
  );
  return {
    since,
    causes,
    ...changeBetween(
      within(crews, crews.releasedUntil),
      within(next, crews.releasedUntil),
      misprintsIn(db, crews, next, state),
    ),
    before: figuresBefore(crews, state),
  };
}

/** All is done and every train has left, so the next plan begins with an empty queue and step 1. */
const isOver = (db: Database, state: ShiftState, { work }: StoredPlan): boolean =>
  work.every(isDone) &&
  !state.departures.some(({ planned }) => planned.state === 'made-up') &&
  reportedSteps(db, state).length === 0;

/** Work that slips out of the released hours is withdrawn from the crews, so it must come back under new numbers. */
function following(state: ShiftState, answer: Answer, crews?: StoredPlan): NewPlan {
  const next = revisionOf(state, answer, crews);
  if (!crews) return next;
  const beyond = new Set(next.work.flatMap((work) => (isWithin(work, crews.releasedUntil) ? [] : work.key)));
  const work = crews.work.filter((one) => !beyond.has(one.key) || !isWithin(one, crews.releasedUntil));
  return work.length < crews.work.length ? following(state, answer, { ...crews, work }) : next;
}

/** Stores a plan as a draft, or as released if the crews' paper stays right. */
export function revise(db: Database, state: ShiftState, answer: Answer): void {
  const { yardId } = state;
  keepRuns(db, state);
  const released = releasedPlan(db, yardId);
  const crews =
    released && answer.plan.steps.length > 0 && isOver(db, state, released) ? undefined : released;
  const next = following(state, answer, crews);
  const change = crews && changeTo(db, next, state, crews);
  const before = !released && state.plan ? figuresBefore(state.plan, state) : undefined;
  const heading = {
    method: answer.method,
    firstId: crews?.firstId,
    released: change?.sheets.length === 0,
    until: crews?.releasedUntil,
  };
  addPlan(db, yardId, { ...next, change, before }, heading);
}
