/** Accounts for the columns whose header is not known. One that looks as if it matters is asked about. */
import { isSoundUic, uicDigits, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { type Dimension, FEET_AND_INCHES, inBaseUnit, parseAmount } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, plainWords, unNumbersOf, yesOrNo } from '../../../shared/cells/words.ts';
import { isDangerLabel } from '../../../shared/model/danger.ts';
import { type Field, LIST_FIELDS } from '../../../shared/model/reading.ts';
import { labelsOfUnNumber } from '../../../shared/model/un-numbers.ts';
import type { Note } from '../draft.ts';
import { isEngineNumber, namesEngine } from '../engines.ts';
import { messages } from '../messages.ts';
import { type Content, questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { type CarColumns, unreadColumns } from './car-columns.ts';
import type { Mapping } from './columns.ts';
import { isJmriRoster } from './jmri-roster.ts';
import { mostly } from './shapes.ts';
import { placeOf, type Row } from './sheet.ts';
import { type Heading, sampleRows, type Table, valuesOf } from './tables.ts';
import { isPermission, meant } from './ticks.ts';
import { nameUnread } from './unread.ts';
import { MEASURE_WORDS, unitAmong } from './units.ts';

/** What lists carry for other people than the shunters. Its cells are still searched for cautions. */
const OF_NO_CONCERN =
  /type|\btyp|kind|gattung|bauart|serie|keeper|owner|halter|eigent|brake|brems|frein|origin|from|versand|herkunft|abgang|customer|consign|shipper|kunde|absender|empfanger|commodity|contents|goods|cargo|lading|\bload|lade|ladung|inhalt|\bgut|ware|marchandise|container|seal|plombe|waybill|frachtbrief|order|auftrag|sendung|\bref|date|datum|time|zeit|speed|geschw|max\b|limit|capacity|grenze|axle|achs|radsatz|width|height|breite|hohe|colou?r|built|baujahr|total|cumul|code|\bnhm|stcc|hazard id|gefahr ?n|kemler|streckenkl|line class|\broute/;
/** A length or a mass, but not the wagon's. */
const OTHER_MEASURE =
  /brake|brems|frein|hamuj|brzd|\bload|lade|ladung|cargo|container|axle|achs|radsatz|meterlast|max\b|limit|capacity|grenze|width|height|breite|hohe|train|\bzug|cumul|running/;
/** These concern the shunters, whatever else the header says and however many rows are filled. */
const OF_CONCERN =
  /handl|special|instruct|restrict|besonder|sonder|(new|changed|neue[sr]?) (dest|ziel|bestimm)|divert|diversion|re ?rout|umleit|umverf/;
/** What a column of states says of a wagon that is as it should be. */
const AS_USUAL =
  /^(ok|okay|i ?o|in ordnung|good|gut|normal|ready|bereit|active|aktiv|released|freigegeben|frei|cleared|arrived|angekommen|in transit|en route|in service|available|keep|pick ?up)$/;
const TRAIN_WORDS =
  /train|\bzug|trein|\btren|pociag|vlak|\btog|vonat|juna|consist|symbol|\bjob\b|service|headcode/;

interface Sample {
  heading: Heading;
  words: string;
  /** Without the placeholders. */
  values: string[];
  rows: number;
  mapping: Mapping<Field>;
  valuesOf: (field: Field) => string[];
}

/** Gives what to assume of a column that may hold the field. */
type Suspicion = (sample: Sample) => 'read' | 'leave' | undefined;

const measures =
  (dimension: Dimension): Suspicion =>
  ({ heading: { unit }, words, values, mapping }) => {
    if (dimension === 'mass' && (mapping.tareT ?? mapping.loadT) !== undefined) return undefined;
    if (OTHER_MEASURE.test(words) || !mostly(values, (value) => /^\d/.test(value))) return undefined;
    if (!MEASURE_WORDS[dimension].test(words))
      return unit && inBaseUnit(1, unit, dimension) ? 'leave' : undefined;
    return values.every((value) => parseAmount(value) ?? FEET_AND_INCHES.test(value)) ? 'read' : 'leave';
  };

/** Each number stands beside a run of wagons, and not merely beside their destination. */
const namesTrains: Suspicion = ({ words, values, rows, valuesOf }) => {
  const startsOf = (list: string[]): number[] =>
    list.flatMap((value, row) => (value === list[row - 1] ? [] : row));
  const starts = startsOf(values);
  if (starts.length < 2 || new Set(values).size < starts.length) return undefined;
  if (TRAIN_WORDS.test(words))
    return MEASURE_WORDS.length.test(words) || MEASURE_WORDS.mass.test(words) || /next|out|dep/.test(words)
      ? undefined
      : 'leave';
  const isLikely =
    starts.length * 2 <= rows && values.every((value) => /^[A-Z]{0,5}[ -]?\d{3,6}[A-Z]?$/.test(value));
  return isLikely &&
    !OF_NO_CONCERN.test(words) &&
    String(starts) !== String(startsOf(valuesOf('destination')))
    ? 'leave'
    : undefined;
};

/** The column that was taken for the wagons only counts the rows. */
const numbersCars: Suspicion = ({ words, values, rows, valuesOf }) => {
  const counts =
    rows > 1 && valuesOf('id').every((id, row) => parseInt(id) === row + 1 && /^\d+\.?$/.test(id));
  const areIds =
    new Set(values).size === rows &&
    values.every((value) => /^[A-Z]{1,5}[ -]?\d+$|^\d[\d -]{2,}$/.test(value));
  return counts && areIds && !OF_NO_CONCERN.test(words) ? 'read' : undefined;
};

const SUSPICIONS: [Field, Content, Suspicion][] = [
  ['id', 'wagon', numbersCars],
  ['lengthM', 'length', measures('length')],
  ['grossT', 'mass', measures('mass')],
  [
    'unNumbers',
    'un',
    ({ words, values }) =>
      values.every((value) => /^(X?\d{2,3} ?\/ ?)?\d{4}$/.test(value)) &&
      (/\b(un|onu|vn)\b/.test(words) ||
        mostly(values.flatMap(unNumbersOf), (number) => labelsOfUnNumber(number).length))
        ? 'read'
        : undefined,
  ],
  [
    'dangerLabels',
    'label',
    ({ words, values, rows }) => {
      if (!values.every(isDangerLabel)) return undefined;
      const isNamed = /clas|klas|label|placard|zettel|haz|danger|gefahr|\b(rid|adr|imdg|dg|div)\b/.test(
        words,
      );
      const isSparse = values.length < rows && values.some((value) => /^\d[.,]\d/.test(value));
      return (isNamed || isSparse) && !OF_NO_CONCERN.test(words.replace(/goods|gut|code/, ''))
        ? 'read'
        : undefined;
    },
  ],
  ['train', 'train', namesTrains],
];

/** Reads those that the user confirms, or that are likely enough until then. */
export function askAboutUnread(table: Table, columns: CarColumns<Mapping<Field>>, report: Report): void {
  const { mapping, further, chosen } = columns;
  const sample = sampleRows(table);
  const isSettled = (field: Field): boolean =>
    field === 'id'
      ? [...chosen.values()].includes('id') || mapping.id === undefined
      : mapping[field] !== undefined && !LIST_FIELDS.includes(field);
  for (const column of unreadColumns(table, columns)) {
    const heading = table.headings[column];
    const values = valuesOf(sample, column).filter((value) => !isPlaceholder(value));
    if (chosen.has(column) || values.length === 0) continue;
    const seen = {
      heading,
      words: plainWords(heading.header),
      values,
      rows: sample.length,
      mapping,
      valuesOf: (field: Field) => valuesOf(sample, mapping[field] ?? -1),
    };
    for (const [field, content, suspect] of SUSPICIONS) {
      const assume = isSettled(field) ? undefined : suspect(seen);
      if (!assume) continue;
      const question = questions.column(content, heading.key);
      // One answer cannot do for two columns, unless they add up.
      if (
        !LIST_FIELDS.includes(field) &&
        report.questions.some(({ key, text }) => key === question.key && text.en !== question.text.en)
      )
        continue;
      if (report.ask(question, { assume, confirm: true, place: { sheet: table.sheet.name } }) !== 'read')
        break;
      if (content === 'length' || content === 'mass') heading.unit ??= unitAmong(heading.header, content);
      if (LIST_FIELDS.includes(field)) further.set(column, field);
      else mapping[field] = column;
      break;
    }
  }
}

export function checkDestinations(table: Table, columns: CarColumns, report: Report): void {
  const unread = unreadColumns(table, columns).map((column) => table.headings[column].key);
  if (columns.mapping.destination === undefined && unread.length > 0)
    report.warn(messages.noDestinationColumn(unread), { sheet: table.sheet.name }, { field: 'destination' });
}

/** Names the unread columns, and points out those that may hold the numbers or the order of `rows`. */
export function checkUnread(table: Table, columns: CarColumns, rows: Row[], report: Report): void {
  const { mapping, ignored } = columns;
  const unread = unreadColumns(table, columns);
  const keyOf = (column: number): string => table.headings[column].key;
  const place = { sheet: table.sheet.name };

  const top = rows.slice(0, 100);
  const ids = new Set(valuesOf(top, mapping.id).map((id) => uicDigits(id)));
  const isOtherCar = (value: string): boolean =>
    isSoundUic(value) && !ids.has(uicDigits(value)) && !isEngineNumber(uicDigits(value) ?? '');
  const numbers = unread.find((column) => mostly(valuesOf(top, column), isOtherCar));
  if (numbers !== undefined) report.warn(messages.likeNumbers(keyOf(numbers)), place, { field: 'id' });

  const reorders = (column: number): boolean => {
    const numbers = rows.map(({ cells }) => Number(cells[column]));
    const countsUp = (list: number[]): boolean => list.every((number, index) => number === index + 1);
    return !numbers.some(Number.isNaN) && !countsUp(numbers) && countsUp(numbers.sort((a, b) => a - b));
  };
  const positions = mapping.position === undefined && rows.length > 2 ? unread.find(reorders) : undefined;
  if (positions !== undefined)
    report.warn(messages.likePositions(keyOf(positions)), place, { field: 'position' });

  const tests = table.headings.map((heading, column) => harmlessUnder(heading, valuesOf(top, column)));
  const isKnown = isJmriRoster(table);
  const isHarmless = (column: number, value: string): boolean =>
    isKnown || ignored.has(column) || tests[column](value);
  const read = [...table.headings.keys()].filter((column) => !unread.includes(column));
  nameUnread(table, { read, rows, nameColumn: mapping.id, isHarmless, remedy: { field: 'remark' } }, report);
}

/** The words in a wagon's row that name another wagon, which may be missing from the list. */
export function otherCarsIn(table: Table, columns: CarColumns, rows: Row[]): Note[] {
  const { destination, remark } = columns.mapping;
  const worded = [destination, remark, ...unreadColumns(table, columns)].filter(
    (column) => column !== undefined,
  );
  return rows.flatMap((row) =>
    worded.flatMap((column) => {
      const text = String(row.cells[column] ?? '');
      // A bare number may be that of a waybill.
      const isNamed = uicNumbersIn(text) > 0 && (column === remark || /\p{L}/u.test(text));
      return isNamed ? { text, place: placeOf(table.sheet, row), isCell: true } : [];
    }),
  );
}

/** A caution is harmless here, since it is heeded wherever it stands. */
function harmlessUnder({ header }: Heading, values: string[]): (value: string) => boolean {
  const words = plainWords(header);
  // Whatever it asks, a column of yes and no sets some wagons apart.
  const divides =
    new Set(values.map(yesOrNo)).size === 2 && values.every((value) => /\D/.test(value) && yesOrNo(value));
  if (OF_NO_CONCERN.test(words) && !OF_CONCERN.test(words) && !divides) return () => true;
  return (value) => {
    const said = meant(header, value);
    return (
      said === '' ||
      isPermission(header, value) ||
      AS_USUAL.test(plainWords(value)) ||
      namesEngine(value) ||
      cautionsIn(said).length > 0
    );
  };
}
