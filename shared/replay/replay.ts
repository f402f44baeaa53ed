/** Checks plans by carrying them out. It shares no logic with the planner, so that one slip cannot fool both. */
import { blocksOf, type CarNumber, carOf, type Note, type Plan } from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import type { Hold } from '../model/time.ts';
import { type RailCars, type Yard, yardSchema } from '../model/yard.ts';
import type { Outcome, PlanRequest, Reservation } from '../planner/request.ts';
import { checkAsked } from './asked.ts';
import { type Ensure, ensuring, same } from './faults.ts';
import { Moves } from './moves.ts';
import { isByWiderReading, noteOnCloseGoods, noteOnLapse } from './newer-rules.ts';
import { type Breach, firstUntold } from './restrictions.ts';
import { breachesOf, checkTold } from './rules.ts';

function checkResult(plan: Plan, moves: Moves, ensure: Ensure): void {
  const count = (kind: string): number => plan.steps.filter((step) => step.do === kind).length;
  for (const { id, defective, held } of moves.leftBehind.map((car) => carOf(plan, car))) {
    ensure(defective || held, 'leftBehind', id);
  }
  ensure(same(plan.outbound, moves.outbound), 'summary', 'outbound');
  ensure(plan.railsUsed === moves.railsUsed.length, 'summary', 'railsUsed');
  ensure(plan.cuts === count('cut'), 'summary', 'cuts');
  ensure(plan.pulls === count('pull'), 'summary', 'pulls');
  ensure(plan.lowerBound <= plan.railsUsed, 'summary', 'lowerBound');
  ensure(!plan.optimal || plan.lowerBound === plan.railsUsed, 'summary', 'optimal');

  const seen = new Set<string>();
  for (const { destination } of blocksOf(plan)) {
    ensure(!seen.has(nameKey(destination)), 'scattered', destination);
    seen.add(nameKey(destination));
  }
}

function checkNotes(plan: Plan, yard: Yard | undefined, ensure: Ensure): void {
  const noted = new Set<CarNumber>(plan.notes.flatMap(({ cars = [] }) => cars));
  for (const car of noted) ensure(carOf(plan, car), 'note', car);
  const coupled = new Set(plan.outbound);
  const measured = new Set(yard?.rails.filter((rail) => rail.lengthM !== undefined).map(({ name }) => name));
  const lengthsMatter = plan.steps.some((step) => step.do === 'cut' && measured.has(step.rail));
  plan.cars.forEach(({ id, defective, held, lengthAssumed }, index) => {
    ensure(!(defective || held) || (!coupled.has(index + 1) && noted.has(index + 1)), 'defective', id);
    ensure(!lengthAssumed || !lengthsMatter || noted.has(index + 1), 'assumed', id);
  });
}

/** Throws at a fault that no plan may have, and returns what only a stored plan may break. */
function carryOut(
  plan: Plan,
  yard: Yard | undefined,
  standing?: RailCars[],
): { moves: Moves; closeGoods: Breach[] } {
  const ensure = ensuring(plan.name);
  const moves = new Moves(plan, yard, ensure, standing);
  moves.run();
  checkResult(plan, moves, ensure);
  checkNotes(plan, yard, ensure);
  const breaches = Map.groupBy(breachesOf(plan, yard, ensure), (one) => isByWiderReading(one, plan, yard));
  checkTold(plan, breaches.get(false) ?? [], ensure);
  return { moves, closeGoods: breaches.get(true) ?? [] };
}

/**
 * Throws a `Refusal` naming the first fault of a plan taken on its own, sparing it the rules that a stored plan
 * may predate. Without a yard, rails are endless.
 */
export function replayPlan(plan: Plan, yard: Yard | undefined): void {
  carryOut(plan, yard);
}

/** What `replayPlan` spares a plan, as notes for the dispatcher and the crew. A new plan has none. */
export function newerRulesBrokenBy(plan: Plan, yard: Yard | undefined): Note[] {
  const { moves, closeGoods } = carryOut(plan, yard);
  const untold = closeGoods.filter((breach) => firstUntold([breach], plan.notes));
  return [
    ...untold.map((breach) => noteOnCloseGoods(breach, plan)),
    ...moves.lapses.map((lapse) => noteOnLapse(lapse, plan)),
  ];
}

/** Times sort as text, and all before any word. */
const areApart = (a?: Hold, b?: Hold): boolean => !!a && !!b && (a.until <= b.from || b.until <= a.from);

/** Cars may already stand on another train's rail after a mishap, but no cut may send more there. */
function checkSharing(plans: Map<Plan, Moves>, reserved: Reservation[]): void {
  const holders: (Reservation & { plan?: Plan })[] = [...reserved];
  for (const [plan, { railsUsed, railsLeftOccupied }] of plans) {
    const { hold } = plan;
    holders.push({ plan, hold, rails: railsUsed });
    if (railsLeftOccupied.length > 0)
      holders.push({ plan, hold: hold && { ...hold, until: 'never' }, rails: railsLeftOccupied });
  }
  for (const plan of plans.keys()) {
    const ensure = ensuring(plan.name);
    const targets = new Set(
      plan.steps.filter((step) => step.do === 'cut' || step.do === 'set-out').map(({ rail }) => rail),
    );
    for (const holder of holders) {
      if (holder.plan === plan || areApart(holder.hold, plan.hold)) continue;
      for (const rail of holder.rails) ensure(!targets.has(rail), 'taken', rail);
    }
  }
}

/** Throws a `Refusal` naming the first fault in the answers to a request. */
export function replay(request: PlanRequest, outcomes: Outcome[]): void {
  const names = request.jobs.flatMap(({ trains }) => trains.map(({ name }) => name));
  ensuring(names.join(', '))(outcomes.length === request.jobs.length, 'outcomes');
  const settings = request.yard ?? yardSchema.parse({ rails: [] });
  const replayed = new Map<Plan, Moves>();
  outcomes.forEach(({ plan }, index) => {
    if (!plan) return;
    const ensure = ensuring(plan.name);
    const { moves, closeGoods } = carryOut(plan, request.yard, request.standing);
    for (const { rule, rail } of moves.lapses) ensure(false, rule, rail);
    checkTold(plan, closeGoods, ensure);
    checkAsked(plan, request.jobs[index], settings, ensure);
    replayed.set(plan, moves);
  });
  checkSharing(replayed, request.reserved ?? []);
}
