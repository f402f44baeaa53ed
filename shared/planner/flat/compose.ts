/** From the end of a planned day to the plan. */
import type { FlatSituation, MakeUpPlan } from '../../model/situation.ts';
import { timeAt } from '../../model/zone.ts';
import { hasCustomers } from '../../rules/sidings.ts';
import { secondsOf } from '../../shift/times.ts';
import { missesOf } from './day/misses.ts';
import type { Progress } from './day/progress.ts';
import { notesOn } from './notes.ts';

const ROUNDING_S = 1e-4;

const tenths = (seconds: number): number => Math.round(seconds * 10) / 10;

/** A bound is known only where a single search did all the work. */
export function boundOf({ searches }: Progress): number {
  const working = searches.filter(({ solution }) => solution.transfers.length > 0);
  return working.length === 1 ? working[0].secondsAtLeast : 0;
}

export function planOf(situation: FlatSituation, start: Progress, end: Progress): MakeUpPlan {
  const { yard, cars } = start;
  const { steps, pending } = end;
  const made = new Map(end.madeUp.map((train) => [train.run.departure.name, train]));
  const departures = situation.departures.map(({ name }) => {
    const train = made.get(name);
    if (!train?.rail) return { name, cars: [] };
    const { rail, cars, ready, run, isByChance } = train;
    // Released cars gather on a rail all day, and the first few must not close their train to the others.
    const isOpen = isByChance && hasCustomers(yard) && run.earliest > start.clock;
    return {
      name,
      rail,
      cars,
      ...(ready > -Infinity && { readyAt: timeAt(ready, yard) }),
      ...(isOpen && { openUntil: timeAt(run.earliest, yard) }),
    };
  });
  const seconds = secondsOf(steps, yard);
  const optimal = boundOf(end) >= seconds - ROUNDING_S;
  const misses = missesOf(start, end);
  return {
    steps,
    ...(pending.length > 0 && { afterwards: pending }),
    seconds: tenths(seconds),
    secondsAtLeast: optimal ? tenths(seconds) : Math.floor(boundOf(end) * 10) / 10,
    optimal,
    departures,
    misses,
    missed: misses.filter(({ cause }) => cause !== 'arrived-too-late').length,
    unspotted: end.sidings.unspotted(),
    cars,
    notes: [...end.notes, ...notesOn(start, end)],
  };
}
