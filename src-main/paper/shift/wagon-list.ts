/** A departure's wagons, with its totals against its limits. */
import type { ShiftDeparture } from '../../../shared/model/shift.ts';
import { dangerCaution } from '../../../shared/orders/cautions.ts';
import { wagons } from '../../../shared/orders/moves.ts';
import { reasonForMiss } from '../../../shared/orders/shift.ts';
import { type Content, type List, WIDTH } from '../layout/flow.ts';
import { table } from '../layout/table.ts';
import { topOf } from '../lists/top.ts';
import { blockLists, dangerousGoods } from '../lists/wagons.ts';
import type { ShiftWriter } from '../writer.ts';

/** "412 m of at most 740 m", and the same for the mass. Both count its engine. */
export function loadOf(write: ShiftWriter, departure: ShiftDeparture): [length: string, mass: string] {
  const { cars, maxLengthM, maxT, engineM, engineT } = departure;
  const [length, mass] = [write.length(cars, engineM), write.mass(cars, { engineT })];
  return [
    maxLengthM ? write.words.ofAtMost(length, write.metres(maxLengthM)) : length,
    maxT ? write.words.ofAtMost(mass, write.tonnes(maxT)) : mass,
  ];
}

function missingList(write: ShiftWriter, { missing }: ShiftDeparture): List {
  const { words } = write;
  return table(
    { title: words.missing },
    [{ head: words.wagonNumber, width: 132 }, { head: words.destination, width: 130 }, { head: words.cause }],
    missing.map((miss) => ({
      cells: [write.id(miss.car), write.car(miss.car).destination, write.say(reasonForMiss(miss))],
    })),
  );
}

export function wagonList(write: ShiftWriter, departure: ShiftDeparture): Content[] {
  const { words, shift } = write;
  const { cars, cutOff, rail, state, engineM, engineT } = departure;
  const [length, mass] = loadOf(write, departure);
  const axles = cars.reduce((sum, car) => sum + (write.car(car).axles ?? NaN), 0);
  const top = topOf(write, {
    start: shift.yard.kind === 'flat' ? write.fromFarEnd : words.fromTheFront,
    facts: [
      [
        words.states[state],
        ...(departure.departure ? [words.leaves(words.time(departure.departure))] : []),
        ...(cutOff ? [`${words.cutOff} ${words.time(cutOff)}`] : []),
        ...(rail ? [`${words.rail} ${rail}`] : []),
      ],
      [
        write.say(wagons(cars.length)),
        ...(axles > 0 ? [words.axleCount(axles)] : []),
        `${words.length} ${length}`,
        `${words.mass} ${mass}`,
        ...(engineM || engineT ? [words.withEngine] : []),
        words.dangerCount(cars.filter((car) => dangerCaution(write.car(car))).length),
      ],
    ],
    warnings: [
      ...departure.risks.map((risk) => write.say(risk)),
      ...(state === 'left' ? [] : write.warningsFor(cars)),
    ],
    cars,
  });
  const toCome = new Set(departure.toCome);
  const lists = [
    dangerousGoods(write, cars),
    ...blockLists(write, cars, (car) => (toCome.has(car) ? words.toCome : '')),
    missingList(write, departure),
  ];
  return [{ top, lists, width: WIDTH }];
}
