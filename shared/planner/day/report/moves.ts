/** Words a trail as moves. */
import type { Move } from '../../../model/move.ts';
import type { CarNumber } from '../../../model/plan.ts';
import { cutsOf } from '../../../rules/cuts.ts';
import { onRail, Standing } from '../../../standing/standing.ts';
import type { MadeUp, Pass, Trail } from '../simulation/outcome.ts';
import { AFTER_ALL } from '../problem/clock.ts';
import { carsOf, type Problem } from '../problem/problem.ts';
import { runsOf } from '../problem/units.ts';

export const isPass = (work: Pass | MadeUp): work is Pass => 'cuts' in work;

/** The cut-off of each departure. Those without a time follow all other work, one after another. */
export function cutOffsOf({ departures, clock }: Problem, { work }: Trail): number[] {
  const made = new Map(work.flatMap((one) => (isPass(one) ? [] : [[one.departure, one]])));
  let free = work.reduce((latest, { until }) => (until < AFTER_ALL ? Math.max(latest, until) : latest), 0);
  return departures.map(({ cutOff }, index) => {
    const { from = 0, until = 0, segments = [] } = made.get(index) ?? {};
    const opensAt = (at: number): number =>
      Math.max(at, ...segments.map(({ rail }) => clock.railOpensAt(rail, at, at + until - from)));
    let own = cutOff < AFTER_ALL ? cutOff : free;
    while (cutOff >= AFTER_ALL && opensAt(own) > own) own = opensAt(own);
    free = Math.max(free, own + Math.max(1, until - from));
    return own;
  });
}

export function movesOf(problem: Problem, trail: Trail, cutOffs: number[]): Move[] {
  const { day, units, arrivals, departures, clock, cars, isFarEnd } = problem;
  const yard = { ...day.yard, kind: 'hump' as const };
  const nameOf = (rail: number): string => yard.rails[rail].name;
  const numbersOf = (own: number[]): CarNumber[] => own.flatMap((unit) => units[unit].cars);
  const standing = new Standing(
    problem.standing.map((own, rail) => ({ place: onRail(nameOf(rail)), cars: numbersOf(own) })),
  );

  function* pass({ arrival, pulls, cuts }: Pass): Generator<Move> {
    const train = arrival === undefined ? undefined : arrivals[arrival];
    if (train?.name !== undefined) yield { do: 'hump', train: train.name, cars: numbersOf(train.units) };
    for (const pull of pulls) yield { do: 'pull', rail: nameOf(pull.rail), cars: numbersOf(pull.units) };
    for (const run of runsOf(cuts, (a, b) => a.rail === b.rail)) {
      const rail = nameOf(run[0].rail);
      const numbers = numbersOf(run.map(({ unit }) => unit));
      const onto = cars[(standing.carsAt(onRail(rail)).at(-1) ?? 0) - 1];
      const groups = run.map(({ unit }) => carsOf(problem, units[unit].cars));
      for (const { cars: own, handling } of cutsOf(groups, yard, onto)) {
        yield { do: 'cut', rail, cars: numbers.splice(0, own.length), ...(handling && { handling }) };
      }
    }
  }

  function* makingUp({ departure, segments }: MadeUp): Generator<Move> {
    for (const { rail, units: own } of segments) {
      const train = departures[departure].given.name;
      const cars = numbersOf(isFarEnd ? own : own.toReversed());
      const drawUp = isFarEnd && standing.carsAt(onRail(nameOf(rail))).length > cars.length;
      yield { do: 'couple', train, rail: nameOf(rail), cars, ...(drawUp && { drawUp }) };
    }
  }

  const fromOf = (work: Pass | MadeUp): number =>
    isPass(work) || work.from < AFTER_ALL ? work.from : cutOffs[work.departure];
  const moves: Move[] = [];
  for (const work of trail.work.toSorted((a, b) => fromOf(a) - fromOf(b))) {
    const first = moves.length;
    for (const move of isPass(work) ? pass(work) : makingUp(work)) {
      standing.perform(move, yard);
      moves.push(moves.length === first ? { ...move, at: clock.timeOf(fromOf(work)) } : move);
    }
  }
  return moves;
}
