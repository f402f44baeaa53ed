/** Checks plans by carrying them out. It shares no logic with the planner, so that one slip cannot fool both. */
import { blocksOf, type CarNumber, carOf, type Plan } from '../model/plan.ts';
import { standingAfter } from '../model/task.ts';
import { nameKey } from '../model/text.ts';
import { overlap } from '../model/time.ts';
import { type Yard, yardSchema } from '../model/yard.ts';
import type { Outcome, PlanRequest, Reservation } from '../planner/request.ts';
import { checkAsked } from './asked.ts';
import { type Ensure, ensuring, same } from './faults.ts';
import { Moves } from './moves.ts';
import { checkRules } from './rules.ts';

function checkResult(plan: Plan, moves: Moves, ensure: Ensure): void {
  const count = (kind: string): number => plan.steps.filter((step) => step.do === kind).length;
  for (const car of moves.leftBehind) ensure(carOf(plan, car).defective, 'leftBehind', carOf(plan, car).id);
  ensure(same(plan.outbound, moves.outbound), 'summary', 'outbound');
  ensure(plan.railsUsed === moves.railsUsed, 'summary', 'railsUsed');
  ensure(plan.cuts === count('cut'), 'summary', 'cuts');
  ensure(plan.pulls === count('pull'), 'summary', 'pulls');
  ensure(plan.lowerBound <= plan.railsUsed, 'summary', 'lowerBound');
  ensure(!plan.optimal || plan.lowerBound === plan.railsUsed, 'summary', 'optimal');
  ensure(same(standingAfter(plan, plan.steps.length).outbound, moves.outbound), 'crew');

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
  plan.cars.forEach(({ id, defective, lengthAssumed }, index) => {
    ensure(!defective || (!coupled.has(index + 1) && noted.has(index + 1)), 'defective', id);
    ensure(!lengthAssumed || !lengthsMatter || noted.has(index + 1), 'assumed', id);
  });
}

/** Throws a `Refusal` naming the first fault of a plan taken on its own. Without a yard, rails are endless. */
export function replayPlan(plan: Plan, yard: Yard | undefined): void {
  const ensure = ensuring(plan.name);
  const moves = new Moves(plan, yard, ensure);
  moves.run();
  checkResult(plan, moves, ensure);
  checkNotes(plan, yard, ensure);
  checkRules(plan, yard, ensure);
}

/** Cars may already stand on another train's rail after a mishap, but no cut may send more there. */
function checkSharing(plans: Plan[], reserved: Reservation[]): void {
  const holders: (Reservation & { plan?: Plan })[] = [
    ...reserved,
    ...plans.map((plan) => ({
      plan,
      hold: plan.hold,
      rails: [...new Set([...(plan.start?.rails ?? []), ...plan.steps].map(({ rail }) => rail))],
    })),
  ];
  for (const plan of plans) {
    const ensure = ensuring(plan.name);
    const targets = new Set(plan.steps.filter((step) => step.do === 'cut').map(({ rail }) => rail));
    for (const holder of holders) {
      if (holder.plan === plan || !overlap(holder.hold, plan.hold)) continue;
      for (const rail of holder.rails) ensure(!targets.has(rail), 'taken', rail);
    }
  }
}

/** Throws a `Refusal` naming the first fault in the answers to a request. */
export function replay(request: PlanRequest, outcomes: Outcome[]): void {
  const names = request.jobs.flatMap(({ trains }) => trains.map(({ name }) => name));
  ensuring(names.join(', '))(outcomes.length === request.jobs.length, 'outcomes');
  const settings = request.yard ?? yardSchema.parse({ rails: [] });
  outcomes.forEach(({ plan }, index) => {
    if (!plan) return;
    replayPlan(plan, request.yard);
    checkAsked(plan, request.jobs[index], settings, ensuring(plan.name));
  });
  checkSharing(
    outcomes.flatMap(({ plan }) => plan ?? []),
    request.reserved ?? [],
  );
}
