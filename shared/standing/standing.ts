/** Where the cars are, and what a move does to that. */
import type { Move, Place, Row, TrainMove } from '../model/move.ts';
import type { CarNumber } from '../model/plan.ts';
import type { RailEnd } from '../model/yard.ts';

/** The lead of a yard that is worked as a whole. */
export const LEAD: Place = { kind: 'lead', name: '' };
export const onRail = (name: string): Place => ({ kind: 'rail', name });
export const inDeparture = (name: string): Place => ({ kind: 'departure', name });

export const placeKey = ({ kind, name, trainId }: Place): string =>
  trainId === undefined ? `${kind} ${name}` : `${kind}#${trainId}`;

/** How a plan's moves are worked. */
export interface Working {
  collectFrom: RailEnd;
  /** Where its engine holds cars; `LEAD` if left out. */
  lead?: Place;
}

/** Where a move takes its cars, and whether they join ahead of those already there or behind them. */
export function targetOf(move: Move, { collectFrom, lead = LEAD }: Working): { to: Place; ahead: boolean } {
  switch (move.do) {
    case 'hump':
      return { to: lead, ahead: false };
    case 'pull':
      return { to: lead, ahead: true };
    case 'cut':
    case 'set-out':
      return { to: onRail(move.rail), ahead: false };
    case 'set-in':
      return { to: inDeparture(move.train), ahead: !move.behind };
    case 'couple':
      return { to: inDeparture(move.train), ahead: collectFrom === 'hump-end' };
  }
}

/** Behind how many of the cars in its target a move puts its own. */
export function placeIn(row: readonly CarNumber[], move: Move, working: Working): number {
  if (targetOf(move, working).ahead) return 0;
  return (move.do === 'set-in' && row.indexOf(move.behind ?? 0) + 1) || Infinity;
}

/** The end of their row from which a move takes its cars. */
export const endOf = (move: Move, { collectFrom }: Working): RailEnd =>
  move.do === 'pull' ? 'hump-end' : move.do === 'couple' ? collectFrom : 'far-end';

/** Every car is in at most one place. Nothing here asks whether a move is possible: `obstacles.ts` does. */
export class Standing {
  private readonly rowAt = new Map<string, Row>();
  private readonly rowOf = new Map<CarNumber, Row>();

  constructor(rows: Row[] = []) {
    for (const { place, cars } of rows) this.put(cars, place);
  }

  /** The places that hold cars. */
  get rows(): Row[] {
    return [...this.rowAt.values()].flatMap(({ place, cars }) =>
      cars.length > 0 ? { place, cars: [...cars] } : [],
    );
  }

  carsAt(place: Place): readonly CarNumber[] {
    return this.rowAt.get(placeKey(place))?.cars ?? [];
  }

  placeOf(car: CarNumber): Place | undefined {
    return this.rowOf.get(car)?.place;
  }

  isAt(car: CarNumber, place: Place): boolean {
    const row = this.rowOf.get(car);
    return row !== undefined && row === this.rowAt.get(placeKey(place));
  }

  /** Lets a train come or go, unless it has. */
  follow({ does, rail, cars }: TrainMove): void {
    if (does === 'leave') this.remove(cars);
    else
      this.put(
        cars.filter((car) => this.placeOf(car)?.kind === 'arrival'),
        onRail(rail),
      );
  }

  perform(move: Move, working: Working): void {
    for (const train of move.awaits ?? []) this.follow(train);
    const { to } = targetOf(move, working);
    this.put(move.cars, to, placeIn(this.carsAt(to), move, working));
  }

  /** Takes cars from wherever they are, and puts them behind the first `after` cars of a place. */
  put(cars: readonly CarNumber[], place: Place, after = Infinity): void {
    this.remove(cars);
    const key = placeKey(place);
    const row = this.rowAt.get(key) ?? { place, cars: [] };
    this.rowAt.set(key, row);
    if (after < row.cars.length) row.cars = row.cars.slice(0, after).concat(cars, row.cars.slice(after));
    else for (const car of cars) row.cars.push(car);
    for (const car of cars) this.rowOf.set(car, row);
  }

  /** Takes cars out of the yard. */
  remove(cars: readonly CarNumber[]): void {
    const rows = new Set<Row | undefined>();
    for (const car of cars) {
      rows.add(this.rowOf.get(car));
      this.rowOf.delete(car);
    }
    for (const row of rows) {
      if (!row) continue;
      // Most moves take the head of a row, which need not be searched for.
      if (cars.every((car, index) => row.cars[index] === car)) row.cars.splice(0, cars.length);
      else row.cars = row.cars.filter((car) => this.rowOf.has(car));
    }
  }
}
