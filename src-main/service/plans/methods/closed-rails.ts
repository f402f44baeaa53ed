/** A flat yard's planner still fetches wagons from a closed rail. It must not while people are at work there. */
import type { FlatSituation, MakeUpPlan } from '../../../../shared/model/situation.ts';
import type { Text } from '../../../../shared/model/text.ts';
import { after, minutesBetween } from '../../../../shared/model/zone.ts';
import { closedDuring } from '../../../../shared/rules/closures.ts';
import { cutOffOf } from '../../../../shared/shift/times.ts';
import { openStepsOf, workOf } from '../../../../shared/shift/work.ts';
import { onRail } from '../../../../shared/standing/standing.ts';
import type { StoredPlan } from '../../../store/plans/plans.ts';
import { closuresMet } from '../../shift/closures.ts';
import { openAgain } from '../../shift/wording.ts';
import type { ShiftState } from '../state.ts';

/** The engine waits for a rail to open only if that leaves it so long before the next train's cut-off. */
const WORKING_MINUTES = 120;

/** What to ask instead if a plan runs into a closure: to begin when that is over, or else to leave the rail's cars alone. */
export function aroundClosures(situation: FlatSituation, plan: MakeUpPlan): FlatSituation | undefined {
  const { yard, standing, departures, lead = [] } = situation;
  const closed = new Set(yard.rails.flatMap(({ name, closed }) => (closed ? name : [])));
  const met = workOf(plan.steps, yard)
    .work.flatMap((work) => (work.at ? closuresMet({ yard }, work, work.at) : []))
    .find(({ closure: { rail = '' } }) => closed.has(rail));
  if (!met) return undefined;

  const cutOffs = departures
    .filter(({ name, madeUp }) => !madeUp && plan.departures.some((own) => own.name === name && own.rail))
    .flatMap((departure) => cutOffOf(departure, yard) ?? []);
  const canWait = cutOffs.every((cutOff) => minutesBetween(met.until, cutOff, yard) >= WORKING_MINUTES);
  if (canWait && cutOffs.length > 0 && lead.length === 0) return { ...situation, start: met.until };

  const row = standing.find(({ rail }) => rail === met.closure.rail);
  if (!row || row.cars.every(({ doNotMove }) => doNotMove)) return undefined;
  const leftAlone = { ...row, cars: row.cars.map((car) => ({ ...car, doNotMove: true })) };
  return { ...situation, standing: standing.map((each) => (each === row ? leftAlone : each)) };
}

/** The rails that have opened since a plan was made, and that hold cars which it has left alone. */
export function* reopenedRails({ yard, clock, standing }: ShiftState, plan: StoredPlan): Generator<Text> {
  const { start, yard: was } = plan.basis;
  if (!start) return;
  const stillClosed = closedDuring(yard, { from: clock.start, until: after(clock.start, 1, yard) });
  const planned = new Set([...plan.departures, ...openStepsOf(plan.work)].flatMap(({ cars }) => cars));
  for (const { closure } of closedDuring(was, { from: start, until: after(clock.start, 1, yard) })) {
    const { rail = '' } = closure;
    const cars = standing.carsAt(onRail(rail));
    const isOpen = !stillClosed.some((span) => span.closure.rail === rail);
    if (isOpen && cars.length > 0 && !cars.some((car) => planned.has(car))) yield openAgain(rail);
  }
}
