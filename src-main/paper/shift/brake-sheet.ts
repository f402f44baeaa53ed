/** A departure's brake reckoning, for its driver. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { ShiftDeparture } from '../../../shared/model/shift.ts';
import { unknownOfBrakes } from '../../../shared/rules/brake-checks.ts';
import { brakedWeightOf, type Brakes, brakesOf, lowestKmh, sumOf } from '../../../shared/rules/brakes.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { type Cell, type Column, type PlainRow, table } from '../layout/table.ts';
import { topOf } from '../lists/top.ts';
import { dangerousGoods } from '../lists/wagons.ts';
import type { ShiftWriter } from '../writer.ts';
import { BRAKE_WORDS } from './brake-wording.ts';
import { dangerSummary, headlineOf } from './wagon-list.ts';

const UNKNOWN = '?';
const LABEL: Column = { head: '', width: 190 };
const figure = (head: string): Column => ({ head, align: 'right' });
const large = (text: string): Cell => [text, { size: 14, weight: 'bold', baseline: 14 }];

function percentages(write: ShiftWriter, { minBrakePercent }: ShiftDeparture, brakes: Brakes): List {
  const words = BRAKE_WORDS[write.language];
  const heads = [words.position, words.present, words.needed, words.missing];
  const percents = [brakes.percent ?? UNKNOWN, minBrakePercent ?? UNKNOWN, brakes.missingPercent ?? UNKNOWN];
  return table(
    { title: words.percentage },
    heads.map((head) => ({ head })),
    [{ cells: [brakes.position, ...percents.map(String)].map(large) }],
  );
}

function totals(write: ShiftWriter, departure: ShiftDeparture, brakes: Brakes): List {
  const words = BRAKE_WORDS[write.language];
  const cars = departure.cars.map((car) => write.car(car));
  const { engineAxles, engineM, engineT, engineBrakedT } = departure;
  const tonnes = (figure: number): string => write.tonnes(figure);
  // A braked weight is never rounded up.
  const braked = (figure: number): string => tonnes(Math.floor(figure * 10 + 1e-6) / 10);
  const mark = cars.some(({ lengthAssumed }) => lengthAssumed) ? '≈ ' : '';
  const row = (
    label: string,
    engine: number | undefined,
    ofCars: number | undefined,
    show = String as (figure: number) => string,
    carsMark = '',
  ): PlainRow => ({
    cells: [
      label,
      ...[engine, ofCars, sumOf([engine, ofCars])].map((figure, column) =>
        figure === undefined ? UNKNOWN : (column > 0 ? carsMark : '') + show(figure),
      ),
    ],
  });
  return table(
    { title: words.figures, hints: deductions(write, departure, brakes) },
    [LABEL, figure(words.engine), figure(write.words.wagons), figure(words.both)],
    [
      row(words.count, 1, cars.length),
      row(write.words.axles, engineAxles, sumOf(cars.map(({ axles }) => axles))),
      row(
        write.words.length,
        engineM,
        write.metresOf(departure.cars),
        (metres) => write.metres(metres),
        mark,
      ),
      row(write.words.mass, engineT, sumOf(cars.map(({ grossT }) => grossT)), tonnes),
      row(words.brakedWeight, engineBrakedT, sumOf(cars.map(brakedWeightOf)), braked),
      ...(write.shift.yard.brakes
        ? [row(words.counted, brakes.engineBrakedT, brakes.carsBrakedT, braked)]
        : []),
    ],
  );
}

function deductions(write: ShiftWriter, { cars }: ShiftDeparture, brakes: Brakes): string[] {
  const words = BRAKE_WORDS[write.language];
  const { gLessPercent } = write.shift.yard.brakes ?? {};
  const hasG = brakes.inG.engine || cars.some((car) => write.car(car).brake === 'G');
  return [
    ...(brakes.position === 'P' && gLessPercent && hasG ? [words.gCountsLess(gLessPercent)] : []),
    ...(brakes.lengthLessPercent > 0 ? [words.longCountsLess(brakes.lengthLessPercent)] : []),
  ];
}

function particulars(write: ShiftWriter, { cars }: ShiftDeparture): List {
  const words = BRAKE_WORDS[write.language];
  const facts = cars.map((car) => write.car(car));
  const named = (some: CarNumber[]): string =>
    some.map((car) => `${write.id(car)} (${cars.indexOf(car) + 1})`).join(', ') || words.none;
  const kmh = lowestKmh(facts);
  const unstated = facts.filter(({ maxKmh }) => maxKmh === undefined).length;
  const speed =
    kmh === undefined ? UNKNOWN : `${kmh} km/h${unstated > 0 ? words.speedUnknown(unstated) : ''}`;
  const rows = [
    [write.words.firstWagon, named(cars.slice(0, 1))],
    [write.words.lastWagon, named(cars.slice(-1))],
    [words.lowestSpeed, speed],
    [words.unbraked, named(cars.filter((car) => brakedWeightOf(write.car(car)) === 0))],
    [words.inG, String(facts.filter(({ brake }) => brake === 'G').length)],
    [write.words.dangerousGoods, dangerSummary(write, cars)],
  ];
  return table(
    { title: words.train },
    [LABEL, { head: '' }],
    rows.map((cells) => ({ cells })),
  );
}

export function brakeSheet(write: ShiftWriter, departure: ShiftDeparture): Content[] {
  const words = BRAKE_WORDS[write.language];
  const cars = departure.cars.map((car) => write.car(car));
  const brakes = brakesOf(cars, departure, write.shift.yard);
  const top = topOf(write, {
    start: departure.state === 'open' ? words.provisional : words.asItStands,
    facts: [headlineOf(write, departure)],
    warnings: [
      ...[...departure.risks, ...unknownOfBrakes(cars, departure)].map((text) => write.say(text)),
      ...(brakes.inG.engine ? [words.setToG(brakes.inG.cars)] : []),
    ],
    cars: departure.cars,
  });
  const lists = [
    percentages(write, departure, brakes),
    totals(write, departure, brakes),
    particulars(write, departure),
    dangerousGoods(write, departure.cars),
  ];
  return [{ top, lists, width: WIDTH }];
}
