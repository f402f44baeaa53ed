/** The lines above and between tables that name a train. */
import { uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { DATES } from '../../../shared/cells/dates.ts';
import type { Title } from '../draft.ts';
import { filledCells, lineOf, type Row } from './sheet.ts';
import { shapeOf } from './shapes.ts';
import type { Table } from './tables.ts';

const LIST = String.raw`(?:(?:wagon|car|switch) ?list|wagenliste|manifest|consist|relevé|liste des wagons)`;
const TRAIN = String.raw`(?:(?:freight |inbound |güter|eingangs)?(?:train|zug|treno|trein|pociąg|vlak|tren|tåg))`;
const RAIL = '(?:track|trk|rail|gleis|voie|binario|spoor|tor|kolej|vía|spår)';
const NUMBER_WORD = String.raw`(?:[ -]?(?:number|nummer|numéro|name|no|nr|n°|id|#)(?!\p{L}))?`;
const NUMBERED_TITLE = new RegExp(
  String.raw`(?<!\p{L})(?:${TRAIN}|${LIST})${NUMBER_WORD}[.:#= ]*(?!(?:vom|am|of|on|du|for|für) )((?:\p{L}{1,4}[ -]?)?\d+\p{L}?(?:-\p{L}+)?)(?![\p{L}\d]|[./:-]\d)`,
  'iu',
);
const NAMED_TITLE = new RegExp(String.raw`^[# ]*${TRAIN}${NUMBER_WORD}[:=] ?(.{1,60})$`, 'iu');
const WORD_TITLE = /^(?:Train|Zug) (\p{Lu}\p{L}*)$/u;
const RAIL_TITLE = new RegExp(
  String.raw`(?<!\p{L})${RAIL}${NUMBER_WORD}[.:#= ]+(\p{L}{0,3}-?\d{1,4}\p{L}?|\p{L}(?= *$))(?![\p{L}\d]|[./:]\d)`,
  'iu',
);
const STARTS_AS_TITLE = new RegExp(String.raw`^[#*= -]*(?:${TRAIN}|${LIST}|${RAIL}(?!\p{L}))`, 'iu');
const DAY = /(?<!\d)(?:\d\d?[./]\d\d?[./]\d{2,4}|\d{4}-\d\d-\d\d)/;
const PAGE =
  /[-,(]? ?(page|seite|blatt|pagina|página|strona|strana|sida) \d+(( of | von | sur | ?\/ ?)\d+)? ?[-)]?/i;

const ARRIVAL = new RegExp(
  String.raw`(?<!\p{L})(?:arrival|arrives|arrived|arriving|arr|eta|ankunft(?:szeit|sdatum)?|ank|arrivée|arrivo|aankomst|przyjazd|příjezd|llegada|ankomst|an(?=:? \d))(?!\p{L})` +
    String.raw`(?:(?!dep|dép|abf)\D){0,30}?(?<when>(?:${DATES.source})(?<=[./-]\d\d|\d{4}) \d{4}(?![\d:])|(?:(?:${DATES.source})\D{1,6})?\d\d?(?:[:h]\d\d|\.\d\d(?![.\d]))(?: ?[ap]\.?m\b)?(?::\d\d)?(?: ?(?:Z|UTC|[+-]\d\d:\d\d)\b)?)`,
  'iu',
);

/** From a line such as `Ankunft 11.01.2027 21:30`. The date may stand anywhere in it. */
export function arrivalIn(line: string): string | undefined {
  const found = ARRIVAL.exec(line.slice(0, 300));
  const when = found?.groups?.when.replace(/(?<=\d)T(?=\d)/, ' ');
  const [date] = line.slice(0, 300).match(DATES) ?? [];
  return when && date && when.search(DATES) < 0 ? `${date} ${when}` : when;
}

export const dayIn = (text: string): string | undefined => DAY.exec(text)?.[0];

export const railIn = (text: string): string | undefined => RAIL_TITLE.exec(text)?.[1];

export const startsAsTitle = (cell: string): boolean => STARTS_AS_TITLE.test(cell);

export const withoutPageNumber = (row: Row): string => lineOf(row).slice(0, 300).replace(PAGE, '').trim();

/** What a line such as `Wagenliste Zug 44871 vom 09.03.2026` says. */
export function titleOf(row: Row): Title | undefined {
  const text = withoutPageNumber(row);
  const numbered = NUMBERED_TITLE.exec(text)?.[1].replace(/^(zug|train) ?/i, '');
  const train = numbered ?? NAMED_TITLE.exec(text)?.[1] ?? WORD_TITLE.exec(text)?.[1];
  const rail = railIn(text);
  // `Switch list track 3` names no train.
  if (rail && (!train || RAIL_TITLE.test(train))) return { rail };
  return train ? { train, rail, day: dayIn(text) } : undefined;
}

/**
 * The line above a table's header, and those like it above the header's repeats: `EZ 51230` and `EZ 51232`, or
 * the same heading on every page. No word marks them as titles, only their place and their likeness.
 */
export function headlines({ above, rows, pageStarts }: Table): Map<Row, string> {
  const first = above.at(-1);
  if (!first || above.some(titleOf)) return new Map();
  const model = withoutPageNumber(first);
  const isAlike = (line: string): boolean =>
    line !== '' &&
    uicNumbersIn(line) === 0 &&
    shapeOf(line) === shapeOf(model) &&
    (/\d/.test(line) || line.split(' ').some((word) => model.split(' ').includes(word)));
  const others = rows.filter(
    (row, index) =>
      pageStarts.has(rows[index + 1]) &&
      filledCells(row).length === filledCells(first).length &&
      isAlike(withoutPageNumber(row)),
  );
  return new Map([first, ...others].map((row) => [row, withoutPageNumber(row).slice(0, 200)]));
}
