/** A list as it is typed into a mail: `1. 31 80 5377 001-8 to Hamm, 19.9 m (do not hump)`. */
import { carKey, uicDigits, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import type { Row, Sheet } from '../table/sheet.ts';
import { startsAsTitle } from '../table/titles.ts';

const START = String.raw`^[> ]*(?:(?<position>\d{1,3})(?:[.):] ?| )|[-*•–] ?)??(?:(?:[Ww]ag[eo]n|[Cc]ar|Wg\.?):? )?`;
const REST = String.raw`(?![\p{L}\d]|[/:.]\d)[ ,;:|]*(?:[-–—→>=]+ ?)?(?:(?:goes to|to|for|nach|Ziel|vers|pour|dest\.?):? )?(?<rest>.*)$`;
const UIC_LINE = new RegExp(String.raw`${START}(?<id>\d\d ?\d\d ?\d{4} ?\d{3}[ -]?\d)${REST}`, 'u');
const MARKED_LINE = new RegExp(
  String.raw`${START}(?<id>(?!UN|NA ?\d{4}\b)[A-Z]{2,4} ?\d{1,6}|[A-Z]\d{1,6})${REST}`,
  'u',
);
const LENGTH = /(?<![\d.,])\d+(?:[.,]\d+)? ?(?:m|ft)(?![\p{L}\d])/u;
const MASS = /(?<![\d.,])\d+(?:[.,]\d+)? ?(?:t|kg|tons)(?![\p{L}\d])/u;
const DESTINATION = /^(?:(?! [-–] )[^,;(!|])*/;
const SENTENCE =
  /^(is|has|was|will|must|may|should|needs|and|ist|hat|wird|muss|darf|soll|bleibt|und|est|doit|et) /;
const LONGEST_LINE = 1000;

const HEADER = ['position', 'wagon', 'destination', 'length', 'mass', 'remark'];

/** Gives nothing unless some line has a wagon and its destination. Other lines stay, as notes. */
export function typedSheet(lines: string[]): Sheet | undefined {
  const texts = lines.map((line) => textOf(line.trim().replace(/\t|(?<=\p{L}) {2,}/gu, '; ')));
  const pattern = texts.some(uicNumbersIn) ? UIC_LINE : MARKED_LINE;
  let listed = new Set<string>();
  const rows = texts.flatMap((text, index): Row[] => {
    if (startsAsTitle(text)) listed = new Set();
    const { position = '', id, rest } = (text.length <= LONGEST_LINE && pattern.exec(text)?.groups) || {};
    const key = id && carKey(uicDigits(id) ?? id);
    // A wagon that comes up again is being talked about.
    const isCar = key && !listed.has(key) && uicNumbersIn(rest) === 0 && !SENTENCE.test(rest);
    if (isCar) listed.add(key);
    return text === ''
      ? []
      : [
          {
            number: index + 1,
            cells: isCar ? [position, id, ...particulars(rest)] : ['', '', '', '', '', text],
          },
        ];
  });
  if (!rows.some(({ cells }) => cells[2] !== '')) return undefined;
  const first = rows.findIndex(({ cells }) => cells[1] !== '');
  const isNumbered = rows.every(({ cells }) => cells[1] === '' || cells[0] !== '');
  rows.splice(first, 0, { number: rows[first].number, cells: HEADER });
  return { rows: isNumbered ? rows : rows.map((row) => ({ ...row, cells: row.cells.slice(1) })) };
}

function particulars(text: string): string[] {
  const [length, mass] = [LENGTH, MASS].map((measure) => measure.exec(text)?.[0] ?? '');
  const words = text
    .replace(LENGTH, ';')
    .replace(MASS, ';')
    .replace(/^[ ,;]+/, '');
  const destination = DESTINATION.exec(words)?.[0] ?? '';
  const remark = words
    .slice(destination.length)
    .split(/[;()]|, | [-–] /)
    .map((part) => part.replace(/^[ ,]+|[ ,]$/g, ''))
    .filter(Boolean);
  return [destination.trim().replace(/(?<=\p{L}{4})\.$/u, ''), length, mass, remark.join(', ')];
}
