/** From a planner's answer to the next revision, which keeps what is done and the numbers of what stays. */
import { isDeepStrictEqual } from 'node:util';
import type { CarNumber, Note } from '../../../shared/model/plan.ts';
import type { Change, Figures, Work } from '../../../shared/model/shift.ts';
import type { DayPlan, MakeUpPlan } from '../../../shared/model/situation.ts';
import { wallClock } from '../../../shared/model/time.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import { changeBetween, figuresOfRest, type Misprints } from '../../../shared/shift/change.ts';
import { figuresOf, plannedDepartures } from '../../../shared/shift/of-plan.ts';
import { sheetsOf } from '../../../shared/shift/sheets.ts';
import { isDone, openStepsOf, workOf } from '../../../shared/shift/work.ts';
import type { Database } from '../../store/database.ts';
import { digestOf } from '../../store/documents.ts';
import { addPlan, type NewPlan, releasedPlan, type StoredPlan } from '../../store/shift/plans.ts';
import { listReports } from '../../store/shift/reports.ts';
import { LATELY_MINUTES, later } from './clock.ts';
import type { Draft } from './request.ts';
import { passUnderWay, type ShiftState } from './state.ts';

function revisionOf(
  state: ShiftState,
  { situation, numbers }: Draft,
  plan: DayPlan | MakeUpPlan,
  released?: StoredPlan,
): NewPlan {
  const { yard, now } = state;
  const stored = (cars: CarNumber[]): CarNumber[] => cars.map((car) => numbers[car - 1]);
  const moves = plan.steps.map((move) => ({ ...move, cars: stored(move.cars) }));
  const underWay = 'lead' in situation && yard.kind !== 'flat' ? passUnderWay(state)?.key : undefined;
  const { work, lastNumber } = workOf(moves, yard, released && { ...released, underWay });

  const lately = later(wallClock(new Date()), -LATELY_MINUTES);
  const isOld = (one: Work): boolean =>
    isDone(one) && one.steps.every(({ number }) => (released?.ticks.get(number)?.at ?? '') < lately);
  const planned = plannedDepartures(situation, plan).map((train): PlannedDeparture => ({
    ...train,
    cars: stored(train.cars),
    missing: train.missing.map((miss) => ({ ...miss, car: numbers[miss.car - 1] })),
  }));
  const ready = state.departures
    .map((departure) => departure.planned)
    .filter(
      ({ name, state, cars }) =>
        state !== 'open' &&
        state !== 'left' &&
        cars.length > 0 &&
        !planned.some((train) => train.name === name),
    );

  return {
    work: work.filter((one) => !isOld(one)),
    lastNumber,
    departures: [...ready, ...planned],
    figures: withPastMisses(figuresOf(plan), state),
    notes: plan.notes.map((note) => ({ ...note, cars: note.cars && stored(note.cars) })),
    basis: {
      start: state.clock.start,
      yard,
      cars: now.cars,
      arrivals: state.arrivals.flatMap(({ trainId, name, arrival, ownPlan }) =>
        ownPlan ? [] : { trainId, name, arrival },
      ),
      timetable: digestOf({ entries: state.timetable }),
    },
  };
}

function misprintsIn({ basis, work, renamed, reopened }: StoredPlan, { now, yard }: ShiftState): Misprints {
  const onPaper = (car: object): object => ({ ...car, pinnedTo: undefined });
  const cars = Object.entries(basis.cars).flatMap(([car, was]) => {
    const is = now.cars[Number(car)];
    return is && !isDeepStrictEqual(onPaper(was), onPaper(is)) ? Number(car) : [];
  });
  const closedIn = ({ rails }: Yard): Set<string> =>
    new Set(rails.flatMap(({ name, closed }) => (closed ? name : [])));
  const rails = closedIn(yard).symmetricDifference(closedIn(basis.yard)).union(new Set(renamed));
  const onRails = openStepsOf(work).flatMap((step) =>
    step.do !== 'hump' && rails.has(step.rail) ? step.number : [],
  );
  return { cars: new Set(cars), steps: new Set([...reopened, ...onRails]) };
}

/** A connection that was missed earlier in the shift still counts, for as long as its train is on the board. */
function withPastMisses(figures: Figures, { departures }: ShiftState): Figures {
  const { missed, missedAtLeast = 0 } = figures;
  if (missed === undefined) return figures;
  const past = departures
    .flatMap(({ planned }) => (planned.state === 'open' ? [] : planned.missing))
    .filter(({ cause }) => cause !== 'arrived-too-late').length;
  return { ...figures, missed: missed + past, missedAtLeast: missedAtLeast + past };
}

/** Against the crews' paper. While they have none, only the cost is compared, with that of the last draft. */
function changeTo(next: NewPlan, state: ShiftState, crews?: StoredPlan): Omit<Change, 'causes'> | undefined {
  if (crews) return { since: crews.revision, ...changeBetween(crews, next, misprintsIn(crews, state)) };
  const draft = state.plan;
  if (!draft || draft.releasedAt) return undefined;
  const sheets = sheetsOf({ plan: next, departures: next.departures });
  return {
    since: draft.revision,
    withdrawn: [],
    added: [],
    reworded: [],
    retimed: [],
    sheets,
    before: figuresOfRest(draft),
  };
}

/** Stores a plan as a draft, or as released if the crews' paper stays right. */
export function revise(
  db: Database,
  state: ShiftState,
  draft: Draft,
  plan: DayPlan | MakeUpPlan,
  notes: Note[],
): void {
  const released = releasedPlan(db, state.yardId);
  const next = revisionOf(state, draft, { ...plan, notes: [...notes, ...plan.notes] }, released);
  const waiting = state.departures.some(({ planned }) => planned.state === 'made-up');
  const crews = waiting || !released?.work.every(isDone) ? released : undefined;
  const change = changeTo(next, state, crews);
  const reports = listReports(db, state.yardId).filter(({ revision }) => change && revision >= change.since);
  const causes = reports.map(({ text }) => text);
  const nothingToPrint =
    released && (change?.sheets ?? sheetsOf({ plan: next, departures: [] })).length === 0;
  addPlan(db, state.yardId, { ...next, change: change && { ...change, causes } }, Boolean(nothingToPrint));
}
