/** Reads a row of a yard's table into a rail. */
import { uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { destinationsIn } from '../../../shared/cells/departure.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { type Measure, RAIL_LENGTH, type Unit } from '../../../shared/cells/quantity.ts';
import { closedOrNot, namesOf, plainWords, yesOrNo } from '../../../shared/cells/words.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { type Rail, railSchema } from '../../../shared/model/yard.ts';
import { withoutBlanks } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { validated } from '../validate.ts';
import { once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { unreadOf } from './rail-columns.ts';
import { rangeReader } from './rail-ranges.ts';
import { saysClosed, useInPassing, useOf } from './rail-uses.ts';
import { filledCells, placeOf, type Row } from './sheet.ts';
import { amountsOf, bareMedian, fitsFigures, statedUnit } from './units.ts';
import type { YardField } from './yard-headers.ts';

/** Bare lengths are metres if their median lies here. Above are feet, and below are cars. */
const PLAINLY_METRES = [25, 1500];
const USUAL_RAIL: Measure = { ...RAIL_LENGTH, usual: [25, 5000] };
/** In place of a destination. A star has no words. */
const THE_REST =
  /^$|^(all|any|every|alle|tous|toutes)( |$)|^(the )?(\w+thing( else)?|others?|rest|remain\w+|misc\w*|mixed|various|general|overflow|spare|slough|sluff|default|catch ?all|unassigned|sonstige\w*|ubrige\w*|andere\w*|divers\w*|bunt|beliebig|reserve|autres?)( (dest\w*|blocks|cars|wagons|traffic|ziele|wagen|richtungen))?$/;

export function railReader(
  cells: TableCells,
  mapping: Mapping<YardField>,
  rails: Rail[],
  isOwn: boolean,
): (row: Row) => void {
  const { table, report } = cells;
  const lengthUnit = once(() => bareUnit(cells, mapping));
  const lengths = (column?: number): ((row: Row) => number | undefined) =>
    cells.quantities(column, RAIL_LENGTH, () => {
      const { unit, header } = table.headings[column ?? -1];
      return unit ?? (/\b(cars|wagons|wagen)\b/.test(plainWords(header)) ? 'car' : lengthUnit());
    });
  const read = {
    name: cells.reader(mapping.name, (text, { cell }) => (isOwn ? String(cell).trim() : text)),
    lengthM: lengths(mapping.lengthM),
    closed: cells.flags(mapping.closed, closedOrNot),
    open: cells.flags(mapping.open, yesOrNo),
    occupiedM: lengths(mapping.occupiedM),
    freeM: lengths(mapping.freeM),
    occupiedAt: cells.reader(mapping.occupiedAt, (text) => text.toLowerCase().replace(' ', '-')),
    purpose: cells.reader(mapping.purpose, (text) => text),
    customer: cells.reader(mapping.customer, (text) => text),
    runSeconds: cells.reader(mapping.runSeconds, (text) => Number(text.replace(',', '.'))),
    destinations: cells.reader(mapping.destinations, (text, { cell }) =>
      isOwn ? namesOf(String(cell).trim()) : destinationsIn(cell),
    ),
  };
  const unread = unreadOf(table, mapping);
  const header = { sheet: table.sheet.name, row: table.header?.number };
  if (unread.length > 0 && mapping.lengthM === undefined) report.warn(messages.noLengthColumn, header);

  const uses = new Map(rails.map(({ name }) => [nameKey(name), 1]));
  const namesIn = rangeReader(cells, mapping.name);
  function unique(name: string, place: Place): string {
    const use = (uses.get(nameKey(name)) ?? 0) + 1;
    uses.set(nameKey(name), use);
    if (use > 1) report.warn(messages.railRenamed(name, `${name} (${use})`), place);
    return use === 1 ? name : `${name} (${use})`;
  }

  return (row) => {
    const place = placeOf(table.sheet, row);
    const [name, freeM] = [read.name(row), read.freeM(row)];
    const lengthM = mapping.lengthM === undefined ? freeM : read.lengthM(row);
    if (name === undefined)
      return lengthM === undefined ? undefined : report.error(messages.noRailName, place);
    if (lengthM === 0) return report.warn(messages.railWithoutLength(name), place);
    if (lengthM === undefined && !isOwn && mapping.lengthM !== undefined && !report.failed) {
      if (filledCells(row).length === 1 && /\p{L}{3}\S* .* |:/u.test(name))
        return report.warn(messages.rowSkipped(name), place);
      report.warn(messages.endlessRail(name), place);
    }

    const others = isOwn ? [] : [...unread.map((column) => textOf(row.cells[column])), row.comment ?? ''];
    const stated = read.purpose(row);
    const closed = read.open(row) === false || read.closed(row);
    const destinations = read.destinations(row);
    const rest = isOwn ? undefined : destinations?.find((words) => THE_REST.test(plainWords(words)));
    if (rest) report.warn(messages.takesTheRest(name, destinations?.join(', ') ?? rest), place);
    const fields = {
      name,
      lengthM,
      closed:
        closed || isOwn
          ? closed
          : (seemsClosed(name, [...others, stated ?? '', name], place, report) ?? closed),
      occupiedM:
        read.occupiedM(row) ??
        (lengthM && freeM !== undefined && freeM < lengthM
          ? Math.round((lengthM - freeM) * 1e4) / 1e4
          : undefined),
      occupiedAt: read.occupiedAt(row),
      customer: read.customer(row),
      runSeconds: read.runSeconds(row),
      purpose: isOwn ? stated : purposeOf(name, stated, others, place, report),
      destinations: rest ? undefined : destinations,
    };
    const rail = validated(railSchema, withoutBlanks(fields), place, report);
    if (!rail) return;
    for (const own of isOwn ? [name] : namesIn(name)) rails.push({ ...rail, name: unique(own, place) });
    // Kilometres, or 1 for yes.
    const tiny = [rail.lengthM, rail.occupiedM].find((metres) => metres && metres < 2);
    if (tiny && !isOwn) report.warn(messages.unusualForRail(name, tiny), place);
  };
}

/** The unit of the figures that have none, in their cell or their header. */
function bareUnit({ table, report }: TableCells, mapping: Mapping<YardField>): Unit | undefined {
  const column = mapping.lengthM ?? mapping.freeM ?? mapping.occupiedM ?? -1;
  const { key, header, unit = statedUnit(table, 'length') } = table.headings[column];
  if (unit) return unit;
  const amounts = amountsOf(table.rows, column);
  if (
    [...amounts, ...amountsOf(table.rows, mapping.occupiedM ?? -1)].some(
      ({ unit }) => unit && unit !== 'm' && unit !== 'car',
    )
  )
    refuse(messages.unitAmongOthers);
  const [least, most] = PLAINLY_METRES;
  const median =
    bareMedian(amounts, (...readings) =>
      Math.min(...readings) < RAIL_LENGTH.usual[0] ? Math.max(...readings) : Math.min(...readings),
    ) ?? least;
  const isCapacity = /capacit|kapazit|fassung/.test(plainWords(header));
  // JMRI's list of locations counts in feet unless it is set otherwise, and does not say.
  const isJmri = ['Location', 'Track', 'Type'].every(
    (header, column) => table.headings[column]?.header === header,
  );
  const assume = isCapacity && median < 100 ? 'car' : isJmri || median >= most ? 'ft' : 'm';
  const isPlain = assume === 'm' && !isCapacity && (median >= least || median < 2);
  const asking = {
    assume,
    quietly: isPlain,
    confirm: !isPlain,
    bearsOut: fitsFigures(median, USUAL_RAIL),
    place: { sheet: table.sheet.name },
  };
  return report.ask(questions.railUnit(key), asking) as Unit | undefined;
}

function seemsClosed(name: string, texts: string[], place: Place, report: Report): true | undefined {
  const words = texts.find((text) => saysClosed(text) || uicNumbersIn(text) > 0);
  if (!words) return undefined;
  const isClosed =
    report.ask(questions.closed(words), { assume: 'closed', quietly: true, confirm: true }) === 'closed';
  report.warn(messages.seemsClosed(name, words, isClosed), place, { question: 'closed' });
  return isClosed || undefined;
}

function purposeOf(
  name: string,
  stated: string | undefined,
  others: string[],
  place: Place,
  report: Report,
): Rail['purpose'] {
  const words = stated ?? [name, ...others].find(useInPassing);
  if (words === undefined || saysClosed(words)) return undefined;
  const use = useOf(words);
  if (use === 'sorting') return undefined;
  if (stated && use && use !== 'other') return use;
  const question = questions.railUse(use ? 'other-use' : 'unknown-use', words);
  const sorts =
    report.ask(question, { assume: use ? 'keep-off' : 'sort', quietly: true, confirm: true }) === 'sort';
  report.warn(messages.railUse(name, words, sorts), place, { question: question.key });
  return sorts ? undefined : use && use !== 'other' ? use : 'free';
}
