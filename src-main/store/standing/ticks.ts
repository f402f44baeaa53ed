/** The ticks of a single train's plan, each as a logged move. */
import type { Move } from '../../../shared/model/move.ts';
import type { Plan } from '../../../shared/model/plan.ts';
import type { Incident } from '../../../shared/model/records.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { onRail, placeKey, Standing, type Working } from '../../../shared/standing/standing.ts';
import { noSuchRail } from '../../../shared/standing/wording.ts';
import type { Database } from '../database.ts';
import { type Binding, getBinding, movesOfVisits, outboundOf, saveTicks, workingOf } from './bindings.ts';
import { putCars, recordMoves, removeCars, takeBack } from './log.ts';
import { carsIn, getRows, placeIdOf } from './places.ts';
import { railIdOf } from './rails.ts';
import { whereIs } from './visits.ts';

/** A revision as far as the log needs it. */
export interface Worked {
  id: number;
  yardId: number;
  /** With its rails under their present names. */
  plan: Plan;
}

/** A correction or an incident may have found a car elsewhere. A move cannot have taken that one. */
function withCarsAtHand(moves: Move[], standing: Standing, working: Working): Move[] {
  return moves.map((move) => {
    const cars = move.cars.filter((car) => {
      const place = standing.placeOf(car);
      if (move.do === 'hump' || move.do === 'cut') return place?.kind === 'arrival' || place?.kind === 'lead';
      return place && placeKey(place) === placeKey(onRail(move.rail));
    });
    standing.perform({ ...move, cars }, working);
    return { ...move, cars };
  });
}

function checkRailsExist(moves: { rail: string }[], { rails }: Binding): void {
  const gone = [...rails].find(
    ([was, { name, removed }]) => removed && moves.some(({ rail }) => rail === was || rail === name),
  );
  if (gone) throw new Refusal('input', noSuchRail(gone[1].name));
}

/** Logs the tasks up to `to` as done, whether or not they were possible. After the last, the train leaves. */
export function logTicks(db: Database, { id, yardId, plan }: Worked, to: number): void {
  const binding = getBinding(db, id);
  const working = workingOf(plan, binding);
  const all = movesOfVisits(plan, binding);
  if (binding.ticks.length > all.length) return;
  const planned = all.slice(binding.ticks.length, to);
  checkRailsExist(planned, binding);
  const moves = withCarsAtHand(planned, new Standing(getRows(db, yardId)), working);
  const ticks = [...binding.ticks, ...recordMoves(db, yardId, moves, 'step', working)];
  if (to === all.length) {
    ticks.push(removeCars(db, yardId, carsIn(db, placeIdOf(db, yardId, outboundOf(binding))), 'departure'));
  }
  saveTicks(db, id, ticks);
}

/** Takes back all but the first `to` ticks, and `others` with them, the latest first. */
export function takeBackTicks(db: Database, { id, yardId }: Worked, to: number, others: number[] = []): void {
  const { ticks } = getBinding(db, id);
  takeBack(
    db,
    yardId,
    [...ticks.slice(to), ...others].sort((a, b) => a - b),
  );
  saveTicks(db, id, ticks.slice(0, to));
}

/** Logs a cut as standing on the rail that it ran onto, ahead of the cuts that were made after it. */
export function logStray(
  db: Database,
  { id, yardId, plan }: Worked,
  { task, rail }: Incident & { kind: 'wrong-rail' },
): number {
  const binding = getBinding(db, id);
  const cuts = movesOfVisits(plan, binding).slice(0, Math.max(binding.ticks.length, task + 1));
  const lastTask = new Map(cuts.flatMap(({ cars }, index) => cars.map((car) => [car, index])));
  const strays = cuts[task].cars.filter((car) => whereIs(db, car).place);
  const cameLater = (car: number): boolean =>
    lastTask.has(car)
      ? (lastTask.get(car) ?? 0) > task
      : (whereIs(db, car).move ?? 0) > (binding.ticks[task] ?? Infinity);
  const there = carsIn(db, railIdOf(db, yardId, rail)).filter((car) => !strays.includes(car));
  return putCars(
    db,
    yardId,
    strays,
    'incident',
    onRail(rail),
    there.findLastIndex((car) => !cameLater(car)) + 1,
  );
}

/** Takes back the moves of an incident. Ticks that were logged since are logged again, as the plan has them. */
export function takeBackStray(db: Database, worked: Worked, moves: number[]): void {
  const { ticks } = getBinding(db, worked.id);
  takeBackTicks(db, worked, ticks.filter((tick) => tick < moves[0]).length, moves);
  logTicks(db, worked, ticks.length);
}
