import type { Move } from '../../../model/move.ts';
import type { Refusal } from '../../../model/refusal.ts';
import type { DayPlan } from '../../../model/situation.ts';
import { wagons } from '../../wording/lists.ts';
import { extraMinutesOf } from '../extra-minutes.ts';
import { carsOf, type Problem } from '../problem/problem.ts';
import type { Trail } from '../simulation/outcome.ts';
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
    notes: notesOn(problem, trail, steps, departures),
    departures,
    misses: [...counted, ...tooLate],
    missed: counted.length,
    missedAtLeast,
    pulls: all('pull').length,
    rehumped: all('pull').reduce((sum, pull) => sum + pull.cars.length, 0),
    cuts: all('cut').length,
    couples: all('couple').length,
    drawUps: steps.filter((step) => step.do === 'couple' && step.drawUp).length,
    extraMinutes: extraMinutesOf(steps, problem.day.yard),
  };
}

/** What is short in a day that could not be done. */
export function shortageIn(problem: Problem, { stranded, overdue = 0, crowdedOut }: Trail): Refusal {
  const { arrivals, units, clock, clearBy, day } = problem;
  if (stranded) {
    const { arrival, unit, room } = stranded;
    const { name, units: own } = arrivals[arrival];
    const railsOf = (unit: number): number[] => [...units[unit].ownRails, ...units[unit].rails];
    const usable = railsOf(unit);
    const rivals = own.filter((other) => railsOf(other).every((rail) => usable.includes(rail)));
    const metres = rivals.reduce((sum, other) => sum + units[other].metres, 0);
    const freeM = usable.reduce((sum, rail) => sum + Math.max(0, room[rail]), 0);
    const names = usable.map((rail) => day.yard.rails[rail].name);
    return metres > freeM
      ? refuse.noRoom(
          name,
          lengthText(metres),
          lengthText(freeM),
          rivals.length < own.length ? names : undefined,
        )
      : refuse.noGap(name, wagons(carsOf(problem, units[unit].cars)), lengthText(units[unit].metres));
  }
  // The last so many passes have no train waiting for their arrival rail.
  const rails =
    arrivals.length - clearBy.findLastIndex((minute) => minute <= arrivals[arrivals.length - 1].came) - 1;
  const { name = '', came } = arrivals[overdue + rails];
  return refuse.noArrivalRail(name, clock.timeOf(came), rails, crowdedOut.size > 0);
}
