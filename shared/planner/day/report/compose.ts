import type { Move } from '../../../model/move.ts';
import type { Refusal } from '../../../model/refusal.ts';
import type { DayPlan } from '../../../model/situation.ts';
import type { Trail } from '../decoder/outcome.ts';
import type { Problem } from '../problem/problem.ts';
import * as refuse from '../wording/refusals.ts';
import { loadsOf, missesIn } from './misses.ts';
import { cutOffsOf, movesOf } from './moves.ts';
import { lengthText, notesOn } from './notes.ts';

export function planOf(problem: Problem, trail: Trail, missedAtLeast: number, released?: Move[]): DayPlan {
  const { cars, units, clock, isFarEnd } = problem;
  const cutOffs = cutOffsOf(problem, trail);
  const steps = movesOf(problem, trail, cutOffs);
  const { loads } = loadsOf(problem, trail);
  const departures = problem.departures.map(({ given, coupled }, index) => {
    const taken = (isFarEnd ? loads[index] : loads[index].toReversed()).flatMap((unit) => units[unit].cars);
    const train = isFarEnd ? [...coupled, ...taken] : [...taken, ...coupled];
    return { name: given.name, cutOff: clock.timeOf(cutOffs[index]), cars: train };
  });
  const { counted, tooLate } = missesIn(problem, trail, released);
  const all = (kind: Move['do']): Move[] => steps.filter((step) => step.do === kind);
  return {
    cars,
    steps,
    notes: notesOn(problem, steps, departures),
    departures,
    misses: [...counted, ...tooLate],
    missed: counted.length,
    missedAtLeast,
    pulls: all('pull').length,
    rehumped: all('pull').reduce((sum, pull) => sum + pull.cars.length, 0),
    cuts: all('cut').length,
    couples: all('couple').length,
  };
}

/** What is short in a day that could not be done. */
export function shortageIn(
  { arrivals, units, clock, clearBy }: Problem,
  { stranded, overdue = 0, crowdedOut }: Trail,
): Refusal {
  if (stranded) {
    const { name, units: own } = arrivals[stranded.arrival];
    const metres = own.reduce((sum, unit) => sum + units[unit].metres, 0);
    return refuse.noRoom(name, lengthText(metres), lengthText(stranded.freeM));
  }
  // The last so many passes have no train waiting for their arrival rail.
  const rails =
    arrivals.length - clearBy.findLastIndex((minute) => minute <= arrivals[arrivals.length - 1].came) - 1;
  const { name = '', came } = arrivals[overdue + rails];
  return refuse.noArrivalRail(name, clock.timeOf(came), rails, crowdedOut.size > 0);
}
