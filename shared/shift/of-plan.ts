import type { Figures, Shift, ShiftArrival } from '../model/shift.ts';
import type { Day, DayPlan, FlatSituation, MakeUpPlan } from '../model/situation.ts';
import { groupsIn, inOneGroup } from '../rules/cuts.ts';
import { startOf } from '../standing/start.ts';
import { withTrainRails } from './allotting.ts';
import { boardOf, type PlannedDeparture } from './board.ts';
import { arrivalsOnRails } from './rail-troubles.ts';
import { workOf } from './work.ts';

export function figuresOf(plan: DayPlan | MakeUpPlan): Figures {
  if ('seconds' in plan)
    return {
      missed: plan.missed,
      seconds: plan.seconds,
      secondsAtLeast: plan.secondsAtLeast,
      optimal: plan.optimal,
    };
  const { missed, missedAtLeast, pulls, rehumped, cuts, couples, extraMinutes, usual } = plan;
  return { missed, missedAtLeast, pulls, rehumped, cuts, couples, extraMinutes, usual };
}

/** What a plan gives each departure of its situation. */
export function plannedDepartures(
  { departures }: FlatSituation | Day,
  plan: DayPlan | MakeUpPlan,
): PlannedDeparture[] {
  const made = new Map(plan.departures.map((departure) => [departure.name, departure]));
  const misses = Map.groupBy(plan.misses, ({ departure }) => departure);
  return departures.map((departure) => ({
    ...departure,
    coupled: undefined,
    madeUp: undefined,
    cars: [],
    ...made.get(departure.name),
    state: 'open',
    missing: (misses.get(departure.name) ?? []).map(({ car, cause, next }) => ({ car, cause, next })),
  }));
}

/** A plan that is not stored, at its start. Its cars keep their numbers. */
export function shiftOf(situation: FlatSituation | Day, plan: DayPlan | MakeUpPlan): Shift {
  const yard = 'seconds' in plan ? { ...situation.yard, kind: 'flat' as const } : situation.yard;
  const { rows } = startOf(situation);
  const arrivals = (situation.arrivals ?? []).map(
    ({ name, arrival, rail, humpEnd = 'front' }): ShiftArrival => ({
      name,
      arrival,
      rail,
      humpEnd,
      cars: rows.find(({ place }) => place.kind === 'arrival' && place.name === name)?.cars ?? [],
    }),
  );
  const trains = {
    yard,
    now: {
      version: 0,
      cars: Object.fromEntries(plan.cars.map((car, index) => [index + 1, car])),
      rows,
      unchecked: [],
      groups: rows.flatMap(({ cars }) =>
        groupsIn(cars, (a, b) => inOneGroup(plan.cars[a - 1], plan.cars[b - 1])),
      ),
      destinations: [...new Set(plan.cars.flatMap(({ destination }) => destination || []))],
    },
    arrivals,
    departures: plannedDepartures(situation, plan),
  };
  const { work, departures } = withTrainRails(workOf(plan.steps, yard).work, trains);
  const shift = {
    ...trains,
    arrivals: arrivalsOnRails(trains, work),
    plan: { work, notes: plan.notes, figures: figuresOf(plan) },
  };
  return { ...shift, departures: boardOf(departures, shift) };
}
