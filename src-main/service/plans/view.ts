import type { Shift, Work } from '../../../shared/model/shift.ts';
import { boardOf } from '../../../shared/shift/board.ts';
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

export function shiftOf(db: Database, state: ShiftState): Shift {
  const reports = openReports(db, state);
  const { yard, now, arrivals, plan } = state;
  const departures = state.departures.map(({ planned }) => planned);
  const named = [
    ...stepsOf([...(plan?.work ?? []), ...(plan?.change?.withdrawn ?? [])]).flatMap(({ cars }) => cars),
    ...(plan?.notes ?? []).flatMap(({ cars = [] }) => cars),
    ...departures.flatMap(({ cars, missing }) => [...cars, ...missing.map(({ car }) => car)]),
  ];
  const gone = getCars(db, [...new Set(named.filter((car) => !now.cars[car]))]);
  const shift: Omit<Shift, 'departures'> = {
    present: state.clock.present,
    yard,
    now: { ...now, cars: { ...(plan?.single && plan.basis.cars), ...gone, ...now.cars } },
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
      ...verdictOn(state, plan),
    },
  };
  return { ...shift, departures: boardOf(departures, shift) };
}
