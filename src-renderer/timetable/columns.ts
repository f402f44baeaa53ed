import { ENGINE_LENGTH, ENGINE_MASS, TRAIN_MASS } from '../../shared/cells/departure.ts';
import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
import { type TimetableEntry, timetableEntrySchema } from '../../shared/model/departure.ts';
import { nameKey } from '../../shared/model/text.ts';
import { timeOfDay } from '../../shared/model/time.ts';
import { isTimeOfDay } from '../../shared/model/timetable.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { cutOffOf } from '../../shared/shift/times.ts';
import { language } from '../app/language.ts';
import { leavingColumns } from '../departure/columns.ts';
import { readTime, showTime } from '../editor/times.ts';
import { countColumn, destinationsColumn, flagColumn, quantityColumn } from '../grid/columns.ts';
import { Invalid } from '../grid/invalid.ts';
import { matching } from '../grid/suggestions.ts';
import { type Column, withValue } from '../grid/table.ts';
import { optional, readName } from '../grid/values.ts';
import { words as grid } from '../grid/words.ts';
import { calendarColumns } from './calendar-columns.ts';
import { words } from './words.ts';

const { shape } = timetableEntrySchema;

/** A day on which no train is meant to leave, to which a time of day alone is read. */
const NO_DAY = '1900-01-01';

export function readLineTime(text: string): string {
  const time = readTime(text, `${NO_DAY}T00:00`);
  if (!time) throw new Invalid(grid.notATime(text));
  return time.startsWith(NO_DAY) ? timeOfDay(time) : time;
}

export const nameColumn = <Line extends { name: string }>(): Column<Line> => ({
  header: words.train,
  width: 6,
  show: ({ name }) => name,
  write: (line, text) => ({ ...line, name: readName(text) }),
});

const departureColumn = (yard: Yard): Column<TimetableEntry> => ({
  header: words.departure,
  width: 17,
  show: ({ departure }) => showTime(departure, language()),
  write: (entry, text) => withValue(entry, 'departure', optional(text, readLineTime)),
  aside({ departure, ...entry }) {
    const cutOff = cutOffOf(
      { ...entry, departure: isTimeOfDay(departure) ? `${NO_DAY}T${departure}` : departure },
      yard,
    );
    return cutOff && yard.kind !== 'flat' ? words.cutOff(timeOfDay(cutOff)) : undefined;
  },
});

function railColumn({ rails }: Yard): Column<TimetableEntry> {
  const names = rails.map(({ name }) => name);
  const spelt = (rail: string): string | undefined => names.find((name) => nameKey(name) === nameKey(rail));
  return {
    header: words.rail,
    width: 5,
    show: ({ rail = '' }) => rail,
    write: (entry, text) =>
      withValue(
        entry,
        'rail',
        optional(text, () => spelt(text) ?? readName(text)),
      ),
    suggest: (text) => matching(names, text),
    warn: ({ rail }) => (rail && !spelt(rail) ? words.noSuchRail(rail) : undefined),
  };
}

/** `known` are the destinations to suggest. */
export function timetableColumns(yard: Yard, known: () => string[] = () => []): Column<TimetableEntry>[] {
  const [days, ...validity] = calendarColumns<TimetableEntry>(yard, ({ departure }) => departure);
  return [
    nameColumn(),
    departureColumn(yard),
    days,
    {
      ...destinationsColumn(words.destinations, known, []),
      width: 20,
      lacks: ({ destinations }) => destinations.length === 0,
    },
    flagColumn('anyOrder', words.anyOrder),
    quantityColumn('maxLengthM', words.maxLength, RAIL_LENGTH, shape.maxLengthM),
    quantityColumn('maxT', words.maxMass, TRAIN_MASS, shape.maxT),
    quantityColumn('engineM', words.engine, ENGINE_LENGTH, shape.engineM),
    quantityColumn('engineT', words.engine, ENGINE_MASS, shape.engineT),
    ...(yard.kind === 'flat' || yard.rails.some(({ purpose }) => purpose === 'departure')
      ? [railColumn(yard)]
      : []),
    countColumn('maxAxles', words.maxAxles, shape.maxAxles),
    countColumn('cutOffMinutes', words.ownCutOff, shape.cutOffMinutes),
    ...validity,
    ...leavingColumns(),
  ];
}
