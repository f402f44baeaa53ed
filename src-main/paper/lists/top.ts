/** The top of a first page: where the work starts, what it comes to, and what to beware of. */
import type { CarNumber } from '../../../shared/model/plan.ts';
import { RULES_NOTICE } from '../../../shared/orders/instructions.ts';
import { area, type Box, moved, space } from '../layout/box.ts';
import { WIDTH } from '../layout/flow.ts';
import { BODY, cautionLines } from '../layout/table.ts';
import { text } from '../layout/text.ts';
import type { Writer } from '../writer.ts';

export interface Top {
  /** Which end the sheet starts from. */
  start: string;
  /** Each is a line of short facts. */
  facts?: string[][];
  warnings?: string[];
  /** Those whose lengths and masses the sheet gives. */
  cars: CarNumber[];
}

function smallPrint(write: Writer, cars: CarNumber[]): string {
  const { words } = write;
  const weighed = cars.filter((car) => write.car(car).grossT).length;
  return [
    ...(cars.some((car) => write.car(car).lengthAssumed) ? [words.lengthAssumed] : []),
    ...(weighed > 0 && weighed < cars.length ? [words.massUnknown] : []),
    write.say(RULES_NOTICE),
  ].join(' ');
}

export function topOf(write: Writer, { start, facts = [], warnings = [], cars }: Top): Box[] {
  const rule = moved(area(WIDTH, 1.5), 0, 2);
  return [
    text(start, WIDTH, { size: 11, weight: 'bold' }),
    ...facts.map((line) => text(line.join(' · '), WIDTH, { size: BODY })),
    ...(warnings.length > 0 ? [rule, space(1), ...cautionLines([...new Set(warnings)], WIDTH), rule] : []),
    moved(text(smallPrint(write, cars), WIDTH, { size: 7 }), 0, 1),
  ];
}
