/** The dispatcher says what stands on some rails, and the standing is made to match. */
import { isDeepStrictEqual } from 'node:util';
import { type Car, formatCarId } from '../../shared/model/car.ts';
import { withNews } from '../../shared/model/cautions.ts';
import type { Place, Row } from '../../shared/model/move.ts';
import type { CarNumber } from '../../shared/model/plan.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { nameKey, type Text } from '../../shared/model/text.ts';
import type { Difference } from '../../shared/model/yard-now.ts';
import type { RailCars } from '../../shared/model/yard.ts';
import { isReleasedFrom, sidingAt } from '../../shared/rules/sidings.ts';
import { onRail, Standing } from '../../shared/standing/standing.ts';
import { noSuchRail } from '../../shared/standing/wording.ts';
import { numberKey } from '../store/car-numbers.ts';
import type { Database } from '../store/database.ts';
import { arrangeCars, takeBack } from '../store/standing/log.ts';
import { carsIn, getRows } from '../store/standing/places.ts';
import { railsOfYard, setDoubt, type StoredRail } from '../store/standing/rails.ts';
import { displaced } from '../store/standing/reordering.ts';
import { byNumber, hasArrived, type Present } from '../store/standing/twins.ts';
import { enterCars, type Facts, getCars, setFacts } from '../store/standing/visits.ts';
import { getYard } from '../store/yards.ts';
import { checkedCar, firstRepeat } from './checks.ts';
import type { Change } from './history.ts';
import { notInYard } from './plans/wording/refusals.ts';
import * as say from './wording.ts';

/** A wagon that the dispatcher names, with its visit if it is in the yard or expected. */
interface Named {
  given: Car;
  car?: CarNumber;
}

type Checked = { rail: StoredRail; cars: Named[] }[];

/** A rail that went missing under its wagons can be named only to say that they are gone. */
function railNamed(db: Database, rails: StoredRail[], { rail: name, cars }: RailCars): StoredRail {
  const named = rails.filter((rail) => nameKey(rail.name) === nameKey(name));
  const rail =
    named.find(({ removed }) => !removed) ??
    named.find(({ id }) => cars.length === 0 && carsIn(db, id).length > 0);
  if (!rail) throw new Refusal('input', noSuchRail(name));
  return rail;
}

/** Of several visits of a wagon, one on `rails` counts first, and one that is only expected last. */
function presentIn(db: Database, yardId: number, rails: string[] = []): Map<string, Present> {
  const names = new Set(rails.map(nameKey));
  const rank = (row: Row): number =>
    row.place.kind === 'rail' && names.has(nameKey(row.place.name)) ? 0 : hasArrived(row) ? 1 : 2;
  return byNumber(
    db,
    getRows(db, yardId).sort((a, b) => rank(a) - rank(b)),
  );
}

export function locate(db: Database, yardId: number, ids: string[]): (Place | null)[] {
  const present = presentIn(db, getYard(db, yardId).id);
  return ids.map((id) => present.get(numberKey(checkedCar({ id }).id))?.place ?? null);
}

function checked(db: Database, yardId: number, said: RailCars[]): Checked {
  const stored = railsOfYard(db, getYard(db, yardId).id);
  const present = presentIn(
    db,
    yardId,
    said.map(({ rail }) => rail),
  );
  const rails = said.map((each) => ({
    rail: railNamed(db, stored, each),
    cars: each.cars.map(checkedCar).map((given) => ({ given, car: present.get(numberKey(given.id))?.car })),
  }));
  const railTwice = firstRepeat(rails.map(({ rail }) => rail.name));
  if (railTwice) throw new Refusal('input', say.railNamedTwice(rails[railTwice[0]].rail.name));
  const lines = rails.flatMap(({ rail, cars }) =>
    cars.map(({ given }) => ({ id: given.id, rail: rail.name })),
  );
  const [first, second] =
    firstRepeat(lines.map(({ id }) => numberKey(id)))?.map((index) => lines[index]) ?? [];
  if (first) throw new Refusal('input', say.carNamedTwice(formatCarId(first.id), first.rail, second.rail));
  return rails;
}

/** What is given differently from what is known. The number is known, however it is written. */
function newFacts(given: Car, known: Car, replaceCautions: boolean): Partial<Car> {
  const emptied = Object.entries(given).filter(([, value]) => value === '' || isDeepStrictEqual(value, []));
  const car = replaceCautions ? given : { ...withNews(known, given), ...Object.fromEntries(emptied) };
  const differs = ([name, value]: [string, unknown]): boolean =>
    name !== 'id' && !isDeepStrictEqual(value, known[name as keyof Car] ?? blankLike(name, value));
  return Object.fromEntries(Object.entries(car).filter(differs));
}

/** A mark that is off, or an empty list, says the same as nothing. */
const blankLike = (name: string, value: unknown): unknown =>
  Array.isArray(value) ? [] : name === 'defective' || name === 'held' ? false : undefined;

/** A caution may have come from the remark or a label. It does not go with them unless it is removed itself. */
function cautionsAtStake(
  { restrictions, dangerLabels, unNumbers, defective, held }: Car,
  news: Partial<Car>,
): Partial<Car> {
  const rewords = ['remark', 'dangerLabels', 'unNumbers'].some((name) => name in news);
  const cautions = Object.entries({ restrictions, dangerLabels, unNumbers, defective, held });
  return Object.fromEntries(cautions.filter(([, value]) => rewords && value !== undefined));
}

export function differencesOf(
  db: Database,
  yardId: number,
  said: RailCars[],
  replaceCautions = false,
): Difference[] {
  const rails = checked(db, yardId, said);
  const standing = new Standing(getRows(db, yardId));
  const named = new Set(rails.flatMap(({ cars }) => cars.flatMap(({ car }) => car ?? [])));
  const known = getCars(db, [...named, ...rails.flatMap(({ rail }) => carsIn(db, rail.id))]);
  function spotOf(car: CarNumber): Pick<Difference, 'from'> {
    const place = standing.placeOf(car);
    return place ? { from: { ...place, position: standing.carsAt(place).indexOf(car) + 1 } } : {};
  }

  return rails.flatMap(({ rail, cars }) => {
    const before = carsIn(db, rail.id);
    const moved = displaced<CarNumber | undefined>(
      before,
      cars.map(({ car }) => car),
    );
    const removed = before
      .filter((car) => !named.has(car))
      .map((car) => ({ carId: known[car].id, ...spotOf(car) }));
    const others = cars.flatMap(({ given, car }, index): Difference | [] => {
      const to = { ...onRail(rail.name), position: index + 1 };
      if (!car) return { carId: given.id, to };
      const is = newFacts(given, known[car], replaceCautions);
      const facts = Object.keys(is) as (keyof Car)[];
      const was = Object.fromEntries(facts.map((fact) => [fact, known[car][fact]]));
      if (!moved.has(car) && facts.length === 0) return [];
      return { carId: known[car].id, ...spotOf(car), to, ...(facts.length > 0 && { facts, was, is }) };
    });
    return [...others, ...removed];
  });
}

/** What it takes to undo a correction. */
interface Made {
  yardId: number;
  move: number;
  facts: [CarNumber, Facts][];
  doubts: [railId: number, Text | undefined][];
}

/** Taking a correction back is a move too, and can be taken back in its turn. */
const changeOf =
  ({ yardId, move, facts, doubts }: Made): Change =>
  (db) =>
    changeOf({
      yardId: getYard(db, yardId).id,
      move: takeBack(db, yardId, [move])[0],
      facts: facts.map(([car, was]) => [car, setFacts(db, yardId, car, was)]),
      doubts: doubts.map(([railId, was]) => [railId, setDoubt(db, railId, was)]),
    });

export function correct(db: Database, yardId: number, said: RailCars[], replaceCautions = false): Change {
  const rails = checked(db, yardId, said);
  const named = rails.flatMap(({ cars }) => cars);
  const known = getCars(
    db,
    named.flatMap(({ car }) => car ?? []),
  );
  const facts = named.flatMap(({ given, car }): Made['facts'] => {
    const news = car ? newFacts(given, known[car], replaceCautions) : {};
    if (!car || Object.keys(news).length === 0) return [];
    return [[car, setFacts(db, yardId, car, { ...cautionsAtStake(known[car], news), ...news })]];
  });
  const rows = new Map(
    rails.map(({ rail, cars }) => [
      rail.id,
      cars.map(({ given, car }) => car ?? enterCars(db, yardId, [given])[0]),
    ]),
  );
  const doubts = rails.flatMap(({ rail }): Made['doubts'] => {
    const was = setDoubt(db, rail.id, undefined);
    return was ? [[rail.id, was]] : [];
  });
  return changeOf({ yardId, move: arrangeCars(db, yardId, rows, 'correction'), facts, doubts });
}

const factsChange =
  (yardId: number, car: CarNumber, facts: Facts): Change =>
  (db) =>
    factsChange(yardId, car, setFacts(db, yardId, car, facts));

export function destine(db: Database, yardId: number, car: CarNumber, destination: string): Change {
  const { yard } = getYard(db, yardId);
  const row = getRows(db, yardId).find(({ cars }) => cars.includes(car));
  if (!row) throw new Refusal('conflict', notInYard);
  // The mark of an earlier customer must not have the wagon pulled from this one.
  const [siding, known] = [sidingAt(row.place, yard), getCars(db, [car])[car]];
  const isMarkSpent = siding && known.released && !isReleasedFrom(siding, known, yard);
  return factsChange(yardId, car, { destination, ...(isMarkSpent && { released: false }) })(db);
}
