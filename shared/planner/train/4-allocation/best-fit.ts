/** Moves a solution onto other rails that serve it as well. `free` is longest first. */
import { SLACK_M } from '../../../rules/rails.ts';
import { largest, sum } from '../../numbers.ts';
import { longestFirst, type Rail } from '../1-problem/rails.ts';
import { railsTaken, type Solution } from '../3-search/solution.ts';

/** What a crew would rather not have, as the metres of rail that are worth taking to avoid it. */
const NUISANCE_M = { gap: 500, outOfOrder: 400, occupied: 3000, notKeptForIt: 10_000 };
/** An endless rail is weighed as this long. */
const ENDLESS_M = 2000;
const MOST_STARTS = 128;

/** Whether `rail` can stand in for the solution's rail of that index. */
function serves(
  { capacity, canCouple, takes }: Rail,
  { loads, coupled, units, paths }: Solution,
  index: number,
): boolean {
  if ((loads.get(index) ?? 0) > capacity + SLACK_M || (!canCouple && coupled.includes(index))) return false;
  return !takes || units.every((unit) => !paths[unit.index].includes(index) || unit.cars.every(takes));
}

/** The rails for a solution's loads, in their order. */
type Choice = Rail[];

function movedTo(solution: Solution, choice: Choice): Solution {
  const rails = [...solution.rails];
  [...solution.loads.keys()].forEach((index, turn) => (rails[index] = choice[turn]));
  return { ...solution, rails };
}

function shortest(solution: Solution, free: Rail[]): Choice | undefined {
  const choice: Choice = [];
  for (const index of solution.loads.keys()) {
    const isOpen = (rail: Rail): boolean => serves(rail, solution, index) && !choice.includes(rail);
    const rail = free.findLast((one) => one.takes && isOpen(one)) ?? free.findLast(isOpen);
    // Among rails of several kinds the greedy choice can fail, though the solution's own are free.
    if (!rail)
      return railsTaken(solution).every((own) => free.includes(own)) ? railsTaken(solution) : undefined;
    choice.push(rail);
  }
  return choice;
}

/** Each load on a rail that is kept for its cars, or else on the shortest, which leaves most to other trains. */
export function bestFit(solution: Solution, free: Rail[]): Solution | undefined {
  const choice = shortest(solution, free);
  return choice && movedTo(solution, choice);
}

/** Each load on the next rail from `start` on that serves. */
function inRow(solution: Solution, row: Rail[], start: number): Choice | undefined {
  const choice: Choice = [];
  let next = start;
  for (const index of solution.loads.keys()) {
    while (next < row.length && !serves(row[next], solution, index)) next++;
    if (next === row.length) return undefined;
    choice.push(row[next++]);
  }
  return choice;
}

function nuisanceOf(choice: Choice): number {
  const places = choice.map(({ place }) => place);
  const ofRail = ({ capacity, isOccupied, takes }: Rail): number =>
    Math.min(capacity, ENDLESS_M) +
    (isOccupied ? NUISANCE_M.occupied : 0) +
    (takes ? 0 : NUISANCE_M.notKeptForIt);
  return (
    sum(choice.map(ofRail)) +
    NUISANCE_M.gap * (largest(places) - places.reduce((a, b) => Math.min(a, b), places[0] ?? 0)) +
    (places.some((place, i) => place < places[i - 1]) ? NUISANCE_M.outOfOrder : 0)
  );
}

/** On short, clear, neighbouring rails that are coupled in the order of their names, as far as lengths allow. */
export function neatestFit(solution: Solution, free: Rail[]): Solution | undefined {
  let best = shortest(solution, free);
  if (!best) return undefined;
  const row = free.toSorted((a, b) => a.place - b.place);
  const clear = row.filter(({ isOccupied }) => !isOccupied);
  for (const rails of clear.length < row.length ? [row, clear] : [row]) {
    for (let start = 0; start < Math.min(rails.length, MOST_STARTS); start++) {
      const neighbours = rails.slice(start, start + solution.loads.size).sort(longestFirst);
      for (const choice of [inRow(solution, rails, start), shortest(solution, neighbours)]) {
        if (choice && nuisanceOf(choice) < nuisanceOf(best) - SLACK_M) best = choice;
      }
    }
  }
  return movedTo(solution, best);
}
