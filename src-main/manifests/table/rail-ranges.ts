/** One row of a yard's table may stand for several rails: `1-4`, `A1 to A4` or `5, 6`. */
import { refuse } from '../../../shared/cells/messages.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { MAX_RAILS } from '../../../shared/model/yard.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import { once, type TableCells } from './cells.ts';
import { valuesOf } from './tables.ts';

const RANGE = /^(\D*?)(\d+) ?(?:[-–—…]|\.{2,3}| (?:to|thru|through|bis|à) ) ?(\D*?)(\d+)$/i;
const LIST = /^(\D*?)\d+\p{L}?(?: ?(?:[,;/+&]| (?:and|und|et) ) ?(?:\1)?\d+\p{L}?)+$/iu;
const MOST_IN_A_RANGE = 100;

function railsIn(name: string): string[] {
  const [, start, first, again, last] = RANGE.exec(name) ?? [];
  const count = Number(last) - Number(first) + 1;
  if (count > 1 && count <= MOST_IN_A_RANGE && [start, ''].includes(again))
    return Array.from(
      { length: count },
      (_, at) => start + String(Number(first) + at).padStart(first.length, '0'),
    );
  const prefix = LIST.exec(name)?.[1];
  if (prefix === undefined) return [name];
  return Array.from(
    name.slice(prefix.length).matchAll(/\d+\p{L}?(?!\p{L})/gu),
    ([number]) => prefix + number,
  );
}

/** `2-3` may also be one rail, the third of the second group. It is, if the ranges would overlap. */
export function rangeReader({ table, report }: TableCells, column = -1): (name: string) => string[] {
  const overlap = once(() => {
    const rails = [...new Set(valuesOf(table.rows.slice(0, MAX_RAILS), column))]
      .flatMap(railsIn)
      .map(nameKey);
    return new Set(rails).size < rails.length;
  });
  let all = 0;
  return (name) => {
    const rails = railsIn(name);
    if (rails.length === 1) return rails;
    if ((all += rails.length) > LIMITS.yardRows) refuse(messages.pastLimit(LIMITS.yardRows, 'rows'));
    const asking = {
      assume: overlap() ? 'one' : 'several',
      confirm: true,
      place: { sheet: table.sheet.name },
    };
    return report.ask(questions.railRange(name), asking) === 'several' ? rails : [name];
  };
}
