import { DATES } from '../../../shared/cells/dates.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { calendarIn } from '../../../shared/cells/running-days.ts';
import { type ArrivalLine, arrivalLineSchema } from '../../../shared/model/arrival.ts';
import { calendarSchema, dateOf } from '../../../shared/model/calendar.ts';
import { type TimetableEntry, timetableEntrySchema } from '../../../shared/model/departure.ts';
import type { TimetableReading } from '../../../shared/model/reading.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { isObject, sheetOfRecords } from '../formats/json.ts';
import { type NamedFile, open } from '../formats/open.ts';
import { messages } from '../messages.ts';
import { type Choices, understand } from '../reading.ts';
import type { Report } from '../report.ts';
import { filledCells, lineOf, placeOf, type Sheet } from '../table/sheet.ts';
import { findHeader, type Table, tablesOf } from '../table/tables.ts';
import { validated } from '../validate.ts';
import { validityIn } from './calendar.ts';
import { ARRIVAL_HEADERS, DEPARTURE_HEADERS, type Headers, type TimetableField } from './headers.ts';
import * as say from './messages.ts';
import { reconciled } from './namesakes.ts';
import { type Line, linesOf } from './rows.ts';

const NEEDED: TimetableField[] = ['name', 'time'];
const MOST_ENTRIES = 10_000;
const OF_A_LINE = ['departure', ...calendarSchema.keyof().options] as const;

/** Bad input is never thrown: it is in the reading's problems, and there are no entries then. */
export async function readTimetable(file: NamedFile, choices: Choices = {}): Promise<TimetableReading> {
  const { value: entries = [], ...understanding } = await understand(file.name, choices, async (report) => {
    const trains = await trainsIn(file, DEPARTURE_HEADERS, choices, report);
    checkDepartures(trains, report);
    const entries = trains.flatMap(
      ({ entry, place }) => validated(timetableEntrySchema, entry, place, report) ?? [],
    );
    return report.failed ? [] : entries;
  });
  return { entries, ...understanding };
}

/** As `readTimetable`, for the trains that come. */
export async function readArrivals(
  file: NamedFile,
  choices: Choices = {},
): Promise<TimetableReading<ArrivalLine>> {
  const { value: entries = [], ...understanding } = await understand(file.name, choices, async (report) => {
    const trains = await trainsIn(file, ARRIVAL_HEADERS, choices, report);
    const entries = trains.flatMap(({ entry, place }) => {
      const { name, departure: arrival } = entry;
      if (!arrival) report.warn(say.noArrivalTime(name), place);
      const calendar = Object.entries(entry).filter(([key]) => key in calendarSchema.shape);
      const line = { name, ...(arrival && { arrival }), ...Object.fromEntries(calendar) };
      return validated(arrivalLineSchema, line, place, report) ?? [];
    });
    return report.failed ? [] : entries;
  });
  return { entries, ...understanding };
}

/** One line for each train and time, from however many rows it takes. */
async function trainsIn(
  file: NamedFile,
  vocabulary: Headers,
  choices: Choices,
  report: Report,
): Promise<Line[]> {
  const { today = dateOf(new Date().toISOString()) } = choices;
  const tables = tablesIn(await sheetsOf(file, vocabulary, report), vocabulary, report);
  const runs = Map.groupBy(
    tables.flatMap((table) => linesOf(table, vocabulary, today, report)),
    ({ entry }) => JSON.stringify([nameKey(entry.name), ...OF_A_LINE.map((key) => entry[key])]),
  );
  if (runs.size > MOST_ENTRIES) refuse(say.tooManyTrains(MOST_ENTRIES));
  if (runs.size === 0 && !report.failed) refuse(say.noTrains);
  const lines = [...runs.values()].map((own) => joined(own, report));
  if (report.failed) return [];
  const namesakes = [...Map.groupBy(lines, ({ entry }) => nameKey(entry.name)).values()];
  const kept = new Set(namesakes.flatMap((own) => reconciled(own, report)));
  return lines.filter((line) => kept.has(line));
}

async function sheetsOf(file: NamedFile, vocabulary: Headers, report: Report): Promise<Sheet[]> {
  const content = await open(file, vocabulary.countHeaders, report);
  if (content.format === 'sheets') return content.sheets;
  const value = content.format === 'json' && isObject(content.value) ? content.value : {};
  const records = (vocabulary === DEPARTURE_HEADERS ? value.departures : value.arrivalLines) ?? value.entries;
  return Array.isArray(records) && records.every(isObject)
    ? [sheetOfRecords(records)]
    : refuse(say.noTimetable);
}

function tablesIn(sheets: Sheet[], vocabulary: Headers, report: Report): Table[] {
  const headers = sheets.map((sheet) => findHeader(sheet, vocabulary, NEEDED));
  if (!headers.some(Boolean))
    refuse(sheets[0]?.rows[0] ? say.noTrainColumn(filledCells(sheets[0].rows[0])) : say.noTrains);
  return sheets.flatMap((sheet, index) => {
    if (!headers[index]) {
      report.warn(say.sheetUnread, { sheet: sheet.name });
      return [];
    }
    const tables = tablesOf(sheet, headers[index], vocabulary, NEEDED);
    if (sheet.name && namesDays(sheet.name)) report.warn(say.daysInTitle(sheet.name), { sheet: sheet.name });
    for (const row of tables[0].above) {
      const [title, place] = [lineOf(row), placeOf(sheet, row)];
      if (validityIn(title)) continue;
      if (
        namesDays(title) ||
        (title.search(DATES) >= 0 && /valid|gültig|nicht|not|only|nur|except/i.test(title))
      )
        report.warn(say.daysInTitle(title), place);
      else report.pass(messages.rowSkipped(title), place);
    }
    return tables;
  });
}

const namesDays = (title: string): boolean =>
  title.split(/[\s,:()]+/).some((word) => /^\D{3}/.test(word) && calendarIn(word)?.days);

/** The rows of one run of a train. */
function joined(lines: Line[], report: Report): Line {
  const entry = { ...lines[0].entry };
  for (const { entry: more, place } of lines.slice(1)) {
    const settings = (Object.keys(more) as (keyof TimetableEntry)[]).filter(
      (key) => key !== 'name' && typeof more[key] !== 'object',
    );
    if (settings.some((key) => (entry[key] ?? more[key]) !== more[key]))
      report.error(say.rowsDisagree(entry.name, lines[0].place), place);
    Object.assign(entry, more, { name: entry.name });
  }
  const ordered = lines.every(({ position }) => position !== undefined)
    ? lines.toSorted((a, b) => Number(a.position) - Number(b.position))
    : lines;
  const named = Map.groupBy(
    ordered.flatMap((line) => line.entry.destinations),
    nameKey,
  );
  for (const [name, again] of named.values())
    if (again) report.warn(say.destinationTwice(entry.name, name), lines[0].place);
  return { ...lines[0], entry: { ...entry, destinations: [...named.values()].map(([name]) => name) } };
}

function checkDepartures(trains: Line[], report: Report): void {
  const running = trains.filter(({ entry }) => !entry.cancelled);
  const haveTimes = running.some(({ entry }) => entry.departure);
  const haveDestinations = running.some(({ entry }) => entry.destinations.length > 0);
  for (const { entry, place } of running) {
    if (haveTimes && !entry.departure) report.warn(say.noTime(entry.name), place);
    if (haveDestinations && entry.destinations.length === 0)
      report.warn(say.noDestinations(entry.name), place);
  }
}
