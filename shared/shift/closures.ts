/** Work that runs into a closure of the hump or of a rail. */
import type { ClosedSpan } from '../model/closure.ts';
import type { Work } from '../model/shift.ts';
import type { FlatSituation, MakeUpPlan } from '../model/situation.ts';
import type { Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { after, minutesBetween } from '../model/zone.ts';
import { closedDuring } from '../rules/closures.ts';
import { cutOffOf, endOfWork } from './times.ts';
import { isBegun, isRemarshalling, openStepsOf, railsIn, workOf } from './work.ts';

/** A flat yard's engine waits for a rail to open only if that leaves it so long before the next train's cut-off. */
const WORKING_MINUTES = 120;

/** The closures that the open steps of some work run into, if it begins then. */
export function closuresMet(yard: Yard, work: Work, from: Time): ClosedSpan[] {
  const steps = openStepsOf([work]);
  const rails = railsIn(steps);
  if (work.kind === 'couple' && work.rail && !isBegun(work) && !isRemarshalling(work)) rails.add(work.rail);
  const usesHump = yard.kind !== 'flat' && steps.some((step) => step.do === 'cut');
  const until = [endOfWork(work, from, yard), after(from, 1, yard)].sort()[1];
  return closedDuring(yard, { from, until }).filter(({ closure: { rail } }) =>
    rail ? rails.has(rail) : usesHump,
  );
}

/**
 * A flat yard's planner still fetches wagons from a closed rail, which it must not while people are at work there.
 * This is what to ask instead if a plan does: to begin when the closure is over, or else to leave the rail's cars alone.
 */
export function aroundClosures(
  situation: FlatSituation,
  plan: MakeUpPlan,
  begins: Time,
): FlatSituation | undefined {
  const { start, standing, departures, lead = [] } = situation;
  const yard: Yard = { ...situation.yard, kind: 'flat' };
  const closed = new Set(yard.rails.flatMap(({ name, closed }) => (closed ? name : [])));
  const met = workOf(plan.steps, yard)
    .work.flatMap((work) => closuresMet(yard, work, work.at ?? begins))
    .find(({ closure: { rail = '' } }) => closed.has(rail));
  if (!met) return undefined;

  const cutOffs = departures
    .filter(({ name, madeUp }) => !madeUp && plan.departures.some((own) => own.name === name && own.rail))
    .flatMap((departure) => cutOffOf(departure, yard) ?? []);
  const canWait = cutOffs.every((cutOff) => minutesBetween(met.until, cutOff, yard) >= WORKING_MINUTES);
  if (start && canWait && cutOffs.length > 0 && lead.length === 0) return { ...situation, start: met.until };

  const row = standing.find(({ rail }) => rail === met.closure.rail);
  if (!row || row.cars.every(({ doNotMove }) => doNotMove)) return undefined;
  const leftAlone = { ...row, cars: row.cars.map((car) => ({ ...car, doNotMove: true })) };
  return { ...situation, standing: standing.map((each) => (each === row ? leftAlone : each)) };
}
