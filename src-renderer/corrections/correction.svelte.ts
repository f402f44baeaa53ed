/* eslint-disable svelte/prefer-svelte-reactivity -- each map is replaced, never changed */
import { carKey } from '../../shared/cells/car-id.ts';
import { type Car, formatCarId } from '../../shared/model/car.ts';
import { withNews } from '../../shared/model/cautions.ts';
import type { Place } from '../../shared/model/move.ts';
import type { YardNow } from '../../shared/model/yard-now.ts';
import type { RailCars } from '../../shared/model/yard.ts';
import { placeKey } from '../../shared/standing/standing.ts';
import { Invalid } from '../grid/invalid.ts';
import { firstRepeat } from '../grid/repeats.ts';
import { withValue } from '../grid/table.ts';
import { words } from './words.ts';

/** What a correction leaves out stays as it is, so these take a value away. The others cannot be taken away. */
const BLANKS: Partial<Car> = {
  restrictions: [],
  dangerLabels: [],
  unNumbers: [],
  remark: '',
  defective: false,
  held: false,
  released: false,
  doNotMove: false,
};

const keyOf = ({ id }: Car): string => carKey(id);

/** What the dispatcher has said so far of some rails, laid over the standing. */
export class Correction {
  readonly #now: () => YardNow;
  #said = $state.raw(new Map<string, Car[]>());

  readonly #stored = $derived.by(() => {
    const { rows, cars } = this.#now();
    const carsOf = (numbers: number[]): Car[] =>
      numbers.map((car) => withValue(cars[car], 'pinnedTo', undefined));
    return rows.map(({ place, cars: numbers }) => ({ place, cars: carsOf(numbers) }));
  });
  /** Each wagon as it is stored. One that is here counts before the same one in an expected train. */
  readonly #known = $derived.by(() => {
    const isHere = ({ place }: { place: Place }): number => Number(place.kind !== 'arrival');
    const rows = this.#stored.toReversed().sort((a, b) => isHere(a) - isHere(b));
    return new Map(rows.flatMap(({ cars }) => cars.map((car) => [keyOf(car), car])));
  });
  readonly #named = $derived(new Map([...this.#said.values()].flat().map((car) => [keyOf(car), car])));

  /** For `standing.compare` and `standing.correct`. */
  readonly rails: RailCars[] = $derived(
    [...this.#said].map(([rail, cars]) => ({
      rail,
      cars: cars.map((car) => ({
        ...Object.fromEntries(this.#emptied(car).map((key) => [key, BLANKS[key]])),
        ...car,
      })),
    })),
  );

  constructor(now: () => YardNow) {
    this.#now = now;
  }

  names(rail: string): boolean {
    return this.#said.has(rail);
  }

  carsAt(place: Place): Car[] {
    const said = place.kind === 'rail' ? this.#said.get(place.name) : undefined;
    const stored = this.#stored.find((row) => placeKey(row.place) === placeKey(place))?.cars ?? [];
    return (
      said ?? stored.filter((car) => !this.#named.has(keyOf(car)) || this.#known.get(keyOf(car)) !== car)
    );
  }

  /** All that is known of the wagon with this number, if it is in the yard or expected. */
  find(id: string): Car | undefined {
    return this.#named.get(carKey(id)) ?? this.#known.get(carKey(id));
  }

  /** These wagons stand on the rail, and so no longer anywhere else. */
  put(rail: string, cars: Car[]): void {
    const twice = firstRepeat(cars, keyOf);
    if (twice) throw new Invalid(words.twice(formatCarId(cars[twice[0]].id), rail));
    const lacking = cars.find((car) => this.#emptied(car).some((key) => !(key in BLANKS)));
    if (lacking) throw new Invalid(words.cannotEmpty(formatCarId(lacking.id)));
    const keys = new Set(cars.map(keyOf));
    const others = [...this.#said].map(([name, there]): [string, Car[]] => [
      name,
      there.filter((car) => !keys.has(keyOf(car))),
    ]);
    this.#said = new Map([...others, [rail, cars]]);
  }

  /** For wagons from a list, which may say less of them than is known. */
  putListed(rail: string, cars: Car[]): void {
    this.put(
      rail,
      cars.map((car) => withNews(this.find(car.id) ?? car, car)),
    );
  }

  /** Gives the way back to what has been said until now. */
  mark(): () => void {
    const said = this.#said;
    return () => (this.#said = said);
  }

  forget(rail: string): void {
    this.#said = new Map([...this.#said].filter(([name]) => name !== rail));
  }

  #emptied(car: Car): (keyof Car)[] {
    return (Object.keys(this.#known.get(keyOf(car)) ?? {}) as (keyof Car)[]).filter((key) => !(key in car));
  }
}
