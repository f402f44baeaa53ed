/** From an allocation as it is annealed to one that the decoder can work. */
import { allocationOf, type Encoding, lastWish, type Piece } from '../decoder/encoding.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Estimate, Timing } from './estimate.ts';
import { humpTimesOf, type Schedule } from './schedule.ts';
import type { Evaluator, Solution } from './evaluator.ts';

function piecesOn(
  rail: number,
  row: number[],
  estimate: Estimate,
  schedule: Schedule,
  encoding: Encoding,
): (Piece & { units: number[] })[] {
  const { lots, parking } = estimate;
  const times = schedule.pulls;
  const timings: Timing[] = [];
  estimate.of(row, rail, schedule, Infinity, timings);
  return timings.map(({ lots: own, from, isParked, pulls }, place) => {
    const { block, cutOff } = lots[own[0]];
    const first = pulls.at(0) ?? times.length;
    // A car that the decoder must park after all may be pulled as late as holds up no other piece.
    const needed = timings[place + 1]?.from ?? Infinity;
    const spare = pulls.findLast((pull) => times[pull] + parking.pullMinutes <= needed) ?? first;
    const pull = isParked ? first : cutOff === NEVER ? times.length : spare;
    const pullAt = times[pull] ?? encoding.pullAt[block];
    return {
      block,
      rail,
      from: Math.min(from, pullAt),
      openAt: times[first] ?? pullAt,
      pullAt,
      parkOn: isParked ? parking.railOf(pull) : NONE,
      units: own.flatMap((lot) => lots[lot].units),
    };
  });
}

export function withAllocation(
  problem: Problem,
  encoding: Encoding,
  { estimate, rails }: Evaluator,
  { rows, schedule }: Solution,
): Encoding {
  const pieces = rows.flatMap(({ lots }, index) =>
    piecesOn(rails[index], lots, estimate, schedule, encoding),
  );
  const allocation = allocationOf(pieces, problem);
  // Cars that keep their last rail keep their way there.
  const wishes = encoding.wishes.map((wished) =>
    wished.map((rail, unit) => {
      const piece = pieces[allocation.pieceOf[unit]];
      return !piece || (lastWish(encoding, unit) === piece.rail && rail !== piece.rail) ? rail : NONE;
    }),
  );
  return { ...encoding, humpAt: humpTimesOf(schedule), wishes, pulls: [], allocation };
}
