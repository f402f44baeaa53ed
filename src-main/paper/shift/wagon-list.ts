/** A departure's wagons, with its totals against its limits. */
import type { Car } from '../../../shared/model/car.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { ShiftDeparture } from '../../../shared/model/shift.ts';
import { MASS_SYMBOLS } from '../../../shared/model/units.ts';
import { dangerCaution } from '../../../shared/orders/cautions.ts';
import { wagons } from '../../../shared/orders/moves.ts';
import { reasonForMiss } from '../../../shared/orders/shift.ts';
import { brakedWeightOf, sumOf } from '../../../shared/rules/brakes.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { type Cell, table } from '../layout/table.ts';
import { topOf } from '../lists/top.ts';
import {
  blockLists,
  type CarColumn,
  carColumns,
  carRows,
  dangerousGoods,
  withRemark,
} from '../lists/wagons.ts';
import type { ShiftWriter } from '../writer.ts';
import { BRAKE_WORDS } from './brake-wording.ts';

/** "412 m of at most 740 m", and the same for the mass. Both count its engine. */
export function loadOf(write: ShiftWriter, departure: ShiftDeparture): [length: string, mass: string] {
  const { cars, maxLengthM, maxT, engineM, engineT } = departure;
  const [length, mass] = [write.length(cars, engineM), write.mass(cars, { engineT })];
  return [
    maxLengthM ? write.words.ofAtMost(length, write.metres(maxLengthM)) : length,
    maxT ? write.words.ofAtMost(mass, write.tonnes(maxT)) : mass,
  ];
}

function missingList(write: ShiftWriter, departure: ShiftDeparture): List {
  const { words } = write;
  // A wagon that is yet to be set out is still in the train.
  const missing = departure.missing.filter(({ car }) => !departure.cars.includes(car));
  return table(
    { title: words.missing },
    [{ head: words.wagonNumber, width: 132 }, { head: words.destination, width: 130 }, { head: words.cause }],
    missing.map((miss) => ({
      cells: [write.id(miss.car), write.car(miss.car).destination, write.say(reasonForMiss(miss))],
    })),
  );
}

/** Which train it is, and how it stands. */
export function headlineOf(
  write: ShiftWriter,
  { state, departure, cutOff, rail, inspectedAt }: ShiftDeparture,
): string[] {
  const { words } = write;
  return [
    words.states[state],
    ...(departure ? [words.leaves(words.time(departure))] : []),
    ...(cutOff ? [`${words.cutOff} ${words.time(cutOff)}`] : []),
    ...(rail ? [`${words.rail} ${rail}`] : []),
    ...(inspectedAt ? [BRAKE_WORDS[write.language].ready(words.time(inspectedAt))] : []),
  ];
}

export const dangerSummary = (write: ShiftWriter, cars: CarNumber[]): string =>
  write.words.dangerCount(cars.filter((car) => dangerCaution(write.car(car))).length);

/** Where only the engine's length or only its mass is known, each total says whether it counts the engine. */
function totalsOf(write: ShiftWriter, departure: ShiftDeparture): string[] {
  const { words } = write;
  const { cars, engineM, engineT, maxAxles } = departure;
  const [length, mass] = loadOf(write, departure);
  const axles = sumOf(cars.map((car) => write.car(car).axles));
  const engine = (figure?: number): string =>
    !engineM === !engineT ? '' : ` ${figure ? words.withEngine : words.withoutEngine}`;
  return [
    write.say(wagons(cars.length)),
    ...(axles
      ? [maxAxles ? words.ofAtMost(words.axleCount(axles), String(maxAxles)) : words.axleCount(axles)]
      : []),
    `${words.length} ${length}${engine(engineM)}`,
    `${words.mass} ${mass}${engine(engineT)}`,
    ...(engineM && engineT ? [words.withEngine] : []),
    dangerSummary(write, cars),
  ];
}

/** What a driver needs of each wagon. The page has no room for a remark beside it. */
function driversColumns(write: ShiftWriter, toCome: Set<CarNumber>): CarColumn[] {
  const words = BRAKE_WORDS[write.language];
  const { position, id, destination, axles, load } = carColumns(write);
  /** The unit stands in the head, which leaves room for a long destination. */
  const measure = (head: string, unit: string, show: (car: CarNumber) => string): CarColumn => ({
    head: `${head} (${unit})`,
    width: 29,
    align: 'right',
    cell: (car) => show(car).replace(` ${unit}`, '').replace('≈ ', '≈'),
  });
  const tonnes = (head: string, of: (car: Car) => number | undefined): CarColumn =>
    measure(head, MASS_SYMBOLS[write.massUnit ?? 't'], (car) => {
      const figure = of(write.car(car));
      return figure === undefined ? '–' : write.tonnes(figure);
    });
  function brakeCell(car: CarNumber): Cell {
    const { brake = '–' } = write.car(car);
    return brake === 'off' ? [words.off, { weight: 'bold' }] : brake;
  }
  return [
    { ...position, width: 26, cell: (car, place) => `${place}${toCome.has(car) ? '*' : ''}` },
    id,
    { head: words.type, width: 50, cell: (car) => write.car(car).type ?? '–' },
    destination,
    { ...load, width: 36 },
    { ...axles, width: 24 },
    measure(write.words.length, write.lengthUnit, (car) => write.length([car])),
    tonnes(words.tare, ({ tareT }) => tareT),
    tonnes(write.words.mass, ({ grossT }) => grossT),
    tonnes(words.braked, brakedWeightOf),
    { head: words.brake, width: 25, align: 'center', cell: brakeCell },
    { head: 'km/h', width: 19, align: 'right', cell: (car) => String(write.car(car).maxKmh ?? '–') },
  ];
}

const DRIVERS_FACTS = ['type', 'tareT', 'brakedT', 'brake', 'maxKmh'] as const;

/** By blocks below its dangerous goods, or as one list where that saves a page. Each row has its cautions anyway. */
export function wagonList(write: ShiftWriter, departure: ShiftDeparture): Content[] {
  const { words, shift } = write;
  const { cars, state } = departure;
  const toCome = new Set(departure.toCome);
  const isForDriver = cars.some((car) => DRIVERS_FACTS.some((fact) => write.car(car)[fact] !== undefined));
  const top = topOf(write, {
    start: shift.yard.kind === 'flat' ? write.fromFarEnd : words.fromTheFront,
    facts: [
      [...headlineOf(write, departure), ...(isForDriver && toCome.size > 0 ? [`* ${words.toCome}`] : [])],
      totalsOf(write, departure),
    ],
    warnings: [
      ...departure.risks.map((risk) => write.say(risk)),
      ...(state === 'left' ? [] : write.warningsFor(cars)),
    ],
    cars,
  });
  const columns = isForDriver
    ? driversColumns(write, toCome)
    : withRemark(write, (car) => (toCome.has(car) ? words.toCome : ''));
  const layouts = [
    [dangerousGoods(write, cars), ...blockLists(write, cars, columns)],
    [table({}, columns, carRows(write, cars, columns))],
  ];
  return layouts.map((lists) => ({ top, lists: [...lists, missingList(write, departure)], width: WIDTH }));
}
