/** The cars of a day in lots: those of one block that come with one train. */
import { Rails } from '../decoder/rails.ts';
import { type Encoding, lastWish, type Released } from '../decoder/encoding.ts';
import { NONE, type Problem } from '../problem/problem.ts';

export interface Lot {
  units: number[];
  block: number;
  departure: number;
  cutOff: number;
  /** `NONE` if it stands in the yard. Then `rail` is where it is settled, or `NONE` if it is parked. */
  arrival: number;
  rail: number;
  /** The rail from which the released work has it leave, and whether it is parked on its way there. */
  wanted: number;
  wasParked: boolean;
  /** Where in the pass its first and last cars come, from 0 to 1. */
  first: number;
  last: number;
  cars: number;
  metres: number;
  /** Of its block: the number of lots, whether this is the last, and the block with cars that leaves just ahead. */
  siblings: number;
  isLast: boolean;
  forerunner: number;
}

/** A larger lot is divided, so that it can fill the end of one rail and go on on another. */
const MOST_OF_A_RAIL = 1 / 4;

/** In the order of leaving. Cars that have a rail of their own or a pin are left to the decoder. */
export function lotsOf(problem: Problem, encoding: Encoding, rails: number[], released?: Released): Lot[] {
  const { units, arrivals, standing, blocks, capacity } = problem;
  const { target, order } = encoding;
  const start = Rails.atStart(problem, encoding);
  const mostM = MOST_OF_A_RAIL * Math.min(...rails.map((rail) => capacity[rail]));
  const byBlock = blocks.map((): Lot[] => []);

  function add(row: number[], arrival: number, standsOn: number): void {
    row.forEach((unit, place) => {
      const block = target[unit];
      const { departure } = blocks[block];
      const { cars, metres, ownRails, pin } = units[unit];
      const rail = standsOn !== NONE && start.segment[unit] !== NONE ? standsOn : NONE;
      if (rail === NONE ? ownRails.length > 0 || pin !== NONE : !rails.includes(rail)) return;
      const wanted = released ? lastWish(released, unit) : NONE;
      const wasParked = arrival === NONE || (released?.wishes[1]?.[unit] ?? NONE) !== NONE;
      let lot = byBlock[block].at(-1);
      if (
        !lot ||
        lot.arrival !== arrival ||
        lot.rail !== rail ||
        lot.wanted !== wanted ||
        lot.wasParked !== wasParked ||
        (rail === NONE && lot.metres + metres > mostM)
      ) {
        const cutOff = start.cutOff[block];
        const first = place / row.length;
        lot = {
          units: [],
          block,
          departure,
          cutOff,
          arrival,
          rail,
          wanted,
          wasParked,
          first,
          last: 0,
          cars: 0,
          metres: 0,
          siblings: 0,
          isLast: false,
          forerunner: NONE,
        };
        byBlock[block].push(lot);
      }
      lot.units.push(unit);
      lot.last = place / row.length;
      lot.cars += cars.length;
      lot.metres += metres;
    });
  }
  standing.forEach((row, rail) => add(row, NONE, rail));
  arrivals.forEach((arrival, index) => add(arrival.units, index, NONE));

  let forerunner = NONE;
  for (const block of order) {
    const own = byBlock[block];
    own.forEach((lot, place) =>
      Object.assign(lot, { siblings: own.length, isLast: place === own.length - 1, forerunner }),
    );
    if (start.total[block] > 0) forerunner = block;
  }
  return [...order].flatMap((block) => byBlock[block]);
}
