import type { CarNumber } from '../../model/plan.ts';
import type { MakeUpPlan, Situation } from '../../model/situation.ts';
import { answersTo } from '../../model/timetable.ts';
import { timesOf } from '../../model/yard.ts';
import { same } from '../faults.ts';
import { checkTrain, serving } from './departure.ts';
import { ensure } from './faults.ts';
import { Rails } from './rails.ts';

/** A plan may give its time in whole seconds. */
const ROUNDING_S = 0.51;
const KMH_IN_M_A_SECOND = 3.6;

/** Carries out the moves, and returns their seconds. */
function work({ steps }: MakeUpPlan, rails: Rails): number {
  const { moveSeconds, heldCarSeconds, ladderSeconds, speedKmh } = timesOf(rails.yard);
  let [seconds, place] = [0, 0];
  for (const step of steps) {
    ensure(step.do === 'pull' || step.do === 'cut', 'differs', step.do);
    const before = rails.held.length;
    if (step.do === 'pull') rails.pull(step);
    else rails.cut(step);
    const next = rails.yard.rails.findIndex(({ name }) => name === step.rail) + 1;
    seconds +=
      moveSeconds + heldCarSeconds * (before + rails.held.length) + ladderSeconds * Math.abs(next - place);
    seconds += (KMH_IN_M_A_SECOND * (rails.rail(step.rail).lengthM ?? 0)) / speedKmh;
    place = next;
  }
  return seconds + ladderSeconds * place;
}

/** Throws a `Refusal` naming the first fault of a flat yard's plan. */
export function replayMakeUp(situation: Situation, plan: MakeUpPlan): void {
  const rails = new Rails({ ...situation, yard: { ...situation.yard, kind: 'flat' } }, plan);
  rails.held = rails.number(situation.lead);
  const seconds = work(plan, rails);
  ensure(Math.abs(plan.seconds - seconds) < ROUNDING_S, 'summary', 'seconds');
  ensure(plan.secondsAtLeast <= seconds + ROUNDING_S, 'summary', 'secondsAtLeast');
  ensure(!plan.optimal || plan.secondsAtLeast >= plan.seconds - ROUNDING_S, 'summary', 'optimal');

  const trainsFor = serving(situation.departures, rails);
  const wanted = Map.groupBy(plan.cars.keys(), (index) => {
    const { bookedOn } = plan.cars[index];
    const trains = trainsFor(plan.cars[index]);
    return trains.find((train) => bookedOn !== undefined && answersTo(train, bookedOn)) ?? trains.at(0);
  });
  for (const departure of situation.departures) {
    const { name } = departure;
    const own: CarNumber[] = (wanted.get(departure) ?? []).map((index) => index + 1);
    const made = plan.departures.find((made) => made.name === name);
    ensure(
      made &&
        same(
          made.cars.toSorted((a, b) => a - b),
          own,
        ),
      'incomplete',
      name,
    );
    if (own.length === 0) continue;
    const rail = rails.rail(made.rail ?? '');
    ensure(
      same(rail.cars, made.cars) && !rail.occupiedM && rail.name === (departure.rail ?? rail.name),
      'incomplete',
      name,
    );
    checkTrain(departure, made.cars, rails, plan.cars);
  }
  rails.finish();
}
