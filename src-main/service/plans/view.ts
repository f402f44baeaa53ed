import type { Shift, Work } from '../../../shared/model/shift.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import { boardOf, type PlannedDeparture } from '../../../shared/shift/board.ts';
import { arrivalsOnRails } from '../../../shared/shift/rail-troubles.ts';
import { stepsOf } from '../../../shared/shift/work.ts';
import type { Database } from '../../store/database.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { openReports } from '../../store/plans/reports.ts';
import { getCars } from '../../store/standing/visits.ts';
import { expectedIn } from '../shift/expected.ts';
import { withMissed } from '../shift/misses.ts';
import { pickedIn } from './methods/request.ts';
import type { ShiftState } from './state.ts';
import { verdictOn } from './verdict.ts';

const asWorked = ({ work, strayed }: StoredPlan): Work[] =>
  work.map((one) => ({
    ...one,
    steps: one.steps.map((step) =>
      step.do === 'cut' && strayed.has(step.number)
        ? { ...step, rail: strayed.get(step.number) ?? step.rail }
        : step,
    ),
  }));

/** With the cars that a plan or a departure names, and that have left since. */
export function withNamedCars(
  db: Database,
  now: YardNow,
  plan: Pick<StoredPlan, 'work' | 'change' | 'notes' | 'basis'> | undefined,
  departures: PlannedDeparture[],
): YardNow {
  const named = [
    ...stepsOf([...(plan?.work ?? []), ...(plan?.change?.withdrawn ?? [])]).flatMap(({ cars }) => cars),
    ...(plan?.notes ?? []).flatMap(({ cars = [] }) => cars),
    ...departures.flatMap(({ cars, missing }) => [...cars, ...missing.map(({ car }) => car)]),
  ];
  const gone = [...new Set(named.filter((car) => !now.cars[car]))];
  const known = getCars(db, gone);
  // Of a train that had left before schema 2, only its plan knows the cars.
  for (const car of gone) known[car] ??= plan?.basis.cars[car] ?? { id: '?' };
  return { ...now, cars: Object.assign(known, now.cars) };
}

export function shiftOf(db: Database, state: ShiftState): Shift {
  const reports = openReports(db, state);
  const { yard, now, arrivals, plan } = state;
  const departures = state.departures.map(({ planned }) => planned);
  const shift: Omit<Shift, 'departures'> = {
    present: state.clock.present,
    yard,
    now: withNamedCars(db, now, plan, departures),
    arrivals: arrivalsOnRails({ yard, now, arrivals, present: state.clock.present }, plan?.work ?? []),
    expected: expectedIn(db, state),
    lastReport: reports.at(-1)?.text,
    lastReported: reports.at(-1)?.report,
    plan: plan && {
      id: plan.id,
      method: plan.method,
      revision: plan.revision,
      madeAt: plan.madeAt,
      releasedAt: plan.releasedAt,
      releasedUntil: plan.releasedUntil,
      work: asWorked(plan),
      notes: plan.notes,
      figures: withMissed(plan.figures, departures),
      change: plan.change,
      ...(!plan.change &&
        !plan.releasedAt &&
        reports.length > 0 && { since: { causes: reports.map(({ text }) => text), before: plan.before } }),
      picked: pickedIn(state),
      visits: plan.single?.visits,
      ...(plan.single?.revision.superseded && { superseded: true }),
      ...verdictOn(state, plan),
    },
  };
  return { ...shift, departures: boardOf(departures, shift) };
}
